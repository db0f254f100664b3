import { describe, expect, it } from '@jest/globals';
import { LimitError, NetworkError } from '../../lib/index.js';
import { failure, streamOf } from '../support/outcomes.js';
import { flood, reply, serve } from '../support/server.js';
import { TRANSPORTS } from '../support/transports.js';

const redirecting = (status, location) =>
  serve((res, { url }) => (url === '/from' ? reply(res, '', status, { location }) : reply(res, [1])));

describe.each(TRANSPORTS)('redirects on %s', (_name, createApi) => {
  it.each([
    [301, 'POST', 'GET'],
    [302, 'POST', 'GET'],
    [302, 'PUT', 'PUT'],
    [303, 'PUT', 'GET'],
    [307, 'POST', 'POST'],
    [308, 'PATCH', 'PATCH'],
  ])('%i turns %s into %s', async (status, method, expected) => {
    const { url, seen } = await redirecting(status, 'to?a=1#top');
    const result = await createApi(url)
      .from({ method, json: 1, headers: { authorization: 'a' } })
      ._AS('result');
    expect(result).toMatchObject({ url: `${url}/to?a=1`, body: [1] });
    expect(seen[1]).toMatchObject({
      method: expected,
      url: '/to?a=1',
      body: expected === 'GET' ? '' : '1',
      headers: { authorization: 'a' },
    });
    expect(seen[1].headers['content-type']).toBe(expected === 'GET' ? undefined : 'application/json');
  });

  it('another origin gets only harmless headers, and the first does not get the rest back', async () => {
    const other = await serve(res => reply(res, '', 307, { location: `${home.url}/back` }));
    const home = await redirecting(307, other.url);
    const harmless = { accept: 'a/b', 'accept-language': 'fr', 'user-agent': 'me', 'content-language': 'fr' };
    await createApi(home.url, {
      headers: { ...harmless, authorization: 'SECRET', 'x-api-key': 'SECRET', cookie: 'SECRET' },
    }).from.post([1]);
    for (const request of [other.seen[0], home.seen[1]]) {
      expect(request).toMatchObject({ headers: harmless, body: '[1]' });
      expect(JSON.stringify(request.headers)).not.toContain('SECRET');
    }
  });

  it('follows 20 and no more, without reading their bodies', async () => {
    const { url, seen, idle } = await serve((res, request) => {
      const left = +request.url.slice(1);
      return left ? flood(res.writeHead(302, { location: `/${left - 1}` })) : reply(res, [1]);
    });
    expect(await createApi(url)(20)).toEqual([1]);
    expect(await failure(createApi(url)(21))).toBeInstanceOf(LimitError);
    await idle();
    expect(seen).toHaveLength(42);
  });

  it('reads a Location in UTF-8', async () => {
    const { url, seen } = await serve((res, _request, count) =>
      count === 1 ? res.writeHead(302, { location: Buffer.from('/é').toString('latin1') }).end() : reply(res, []),
    );
    await createApi(url);
    expect(seen[1].url).toBe('/%C3%A9');
  });

  it.each(['file:///nowhere', 'data:,1', 'http://[', 'http://user:pass@127.0.0.1/'])(
    'refuses to go to %s',
    async location => {
      const { url } = await redirecting(302, location);
      expect(await failure(createApi(url, { retry: false }).from)).toBeInstanceOf(NetworkError);
    },
  );

  it('never sends a stream again, but follows a 303 after one', async () => {
    const again = await redirecting(307, '/to');
    expect((await failure(createApi(again.url).from.put(streamOf('a')))).message).toMatch(/stream/);
    expect(again.seen).toHaveLength(1);
    expect(await createApi((await redirecting(303, '/to')).url).from.put(streamOf('a'))).toEqual([1]);
  });

  it("honours 'manual' and 'error', and reports a redirect with no Location", async () => {
    const { url } = await redirecting(302, '/to');
    expect((await createApi(url).from({ redirect: 'manual' })._AS('result')).headers.get('location')).toBe('/to');
    expect(await failure(createApi(url).from({ redirect: 'error', retry: false }))).toBeInstanceOf(NetworkError);
    expect(await failure(createApi((await serve(res => reply(res, '', 302))).url))).toMatchObject({ status: 302 });
  });
});
