import { describe, expect, it } from '@jest/globals';
import { rateLimit } from '../../lib/index.js';
import { failure, QUEUED } from '../support/outcomes.js';
import { reply, serve } from '../support/server.js';
import { TRANSPORTS } from '../support/transports.js';

describe.each(TRANSPORTS)('rateLimit on %s', (_name, createApi) => {
  it(`holds its concurrency with ${QUEUED} queued sends`, async () => {
    let [open, most] = [0, 0];
    const { url, seen } = await serve(res => {
      most = Math.max(most, ++open);
      setImmediate(() => (open--, reply(res, undefined, 204)));
    });
    const api = createApi(url, { timeout: 5000, retry: false })._USE(rateLimit({ concurrency: 8 }));
    await Promise.all(Array.from({ length: QUEUED }, (_, index) => api(index)));
    expect(seen).toHaveLength(QUEUED);
    expect(most).toBeLessThanOrEqual(8);
  }, 120_000);

  it('frees a slot on failure, and at the headers of a stream', async () => {
    const { url } = await serve((res, request) =>
      request.url === '/reset' ? res.destroy() : request.url === '/open' ? res.write('x') : reply(res, [1]),
    );
    const api = createApi(url, { retry: false })._USE(rateLimit({ concurrency: 1 }));
    const [, stream, value] = await Promise.all([failure(api.reset), api.open._AS('stream'), api.last]);
    expect(value).toEqual([1]);
    await stream.cancel();
  });
});
