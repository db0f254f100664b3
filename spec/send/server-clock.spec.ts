import { describe, expect, it } from '@jest/globals';
import { failure } from '../support/outcomes.js';
import { reply, serve } from '../support/server.js';
import { TRANSPORTS } from '../support/transports.js';

const USUAL = 1;

describe.each(TRANSPORTS)('the wait after a 429 on %s', (_name, createApi) => {
  async function secondsFor(headers) {
    const { url } = await serve(res => reply(res, {}, 429, headers));
    const onRetry = ({ wait }) => Promise.reject(new Error(String(Math.ceil(wait / 1000))));
    return Number((await failure(createApi(url, { retry: { delay: () => USUAL * 1000, onRetry } }))).message);
  }

  it.each([
    [{ 'x-ratelimit-remaining': '4000', 'x-ratelimit-reset': '3000' }, USUAL],
    [{ 'x-ratelimit-remaining': '4000', 'ratelimit-reset': '3000' }, USUAL],
    [{ 'ratelimit-remaining': '1', 'ratelimit-reset': '3000' }, USUAL],
    [{ ratelimit: '"day";r=900;t=80000' }, USUAL],
    [{ ratelimit: 'limit=10, remaining=4, reset=3000' }, USUAL],
    [{ 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '7', ratelimit: '"day";r=900;t=80000' }, 7],
    [{ 'x-ratelimit-remaining': '4000', 'retry-after': '7' }, 7],
  ])('with %j is %i s', async (headers, seconds) => expect(await secondsFor(headers)).toBe(seconds));

  it.each([-120, 120])("is measured on the server's clock, which is %i s off", async offset => {
    const now = Math.floor(Date.now() / 1000) + offset;
    const dateAt = seconds => new Date(seconds * 1000).toUTCString();
    for (const asks of [{ 'retry-after': dateAt(now + 7) }, { 'x-ratelimit-reset': now + 7 }]) {
      expect(await secondsFor({ date: dateAt(now), ...asks })).toBe(7);
    }
  });
});
