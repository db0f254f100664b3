import { gzipSync } from 'node:zlib';
import { describe, expect, it } from '@jest/globals';
import { NetworkError, progress } from '../../lib/index.js';
import { failure, streamOf } from '../support/outcomes.js';
import { reply, serve } from '../support/server.js';
import { TRANSPORTS } from '../support/transports.js';

const SIZE = 200_000;

function counting(direction) {
  const reports = [];
  return { reports, plugin: progress({ [direction]: report => reports.push(report) }) };
}

describe.each(TRANSPORTS)('progress on %s', (_name, createApi) => {
  it.each([
    ['text', { body: 'é'.repeat(SIZE / 2) }],
    ['bytes', { body: new Uint8Array(SIZE) }],
    ['JSON', { json: 'x'.repeat(SIZE) }],
    ['a multipart form', { form: { file: new Blob([new Uint8Array(SIZE)]) } }],
  ])('counts an upload of %s, with its length, through a retry and a 307', async (_kind, body) => {
    const { url, seen } = await serve((res, _request, count) =>
      reply(res, '', [503, 307, 200][count - 1], { location: '/to' }),
    );
    const { reports, plugin } = counting('upload');
    await createApi(url, { retry: { delay: () => 0 } })
      ._USE(plugin)
      ._PUT(body);
    const total = seen[2].bytes.length;
    expect(total).toBeGreaterThanOrEqual(SIZE);
    expect(seen.map(({ headers, bytes }) => +headers['content-length'] === bytes.length)).toEqual([true, true, true]);
    expect(reports[0].loaded).toBeLessThan(total);
    expect(reports.at(-1)).toEqual({ loaded: total, total });
    if (body.form) expect(seen[2].body).toContain(`--${seen[2].headers['content-type'].split('=')[1]}--`);
  });

  it('counts a stream, with no total, and sends it once', async () => {
    const { url, seen } = await serve(res => reply(res, '', 503));
    const { reports, plugin } = counting('upload');
    await failure(createApi(url)._USE(plugin).put(streamOf('ab', 'c')));
    expect([reports, seen.map(request => request.body)]).toEqual([[{ loaded: 2 }, { loaded: 3 }], ['abc']]);
  });

  it.each([
    ['plain', Buffer.alloc(SIZE), {}, SIZE],
    ['compressed', gzipSync(Buffer.alloc(SIZE)), { 'content-encoding': 'gzip' }, undefined],
  ])('counts a %s download', async (_kind, body, headers, total) => {
    const { url } = await serve(res => reply(res, body, 200, { ...headers, 'content-length': body.length }));
    const { reports, plugin } = counting('download');
    expect(await createApi(url)._USE(plugin)._AS('bytes')).toHaveLength(SIZE);
    expect([reports.length > 1, reports.at(-1)]).toEqual([true, { loaded: SIZE, total }]);
  });

  it("passes on a cut download as a NetworkError, and a callback's error as it is", async () => {
    const { url } = await serve((res, request) =>
      request.url === '/cut' ? res.write('a', () => res.destroy()) : reply(res, 'a'),
    );
    const api = createApi(url, { retry: false });
    expect(await failure(api.cut._USE(counting('download').plugin))).toBeInstanceOf(NetworkError);
    const error = new RangeError('mine');
    const fail = () => {
      throw error;
    };
    for (const direction of ['upload', 'download']) {
      expect(await failure(api.put('a')._USE(progress({ [direction]: fail })))).toBe(error);
    }
  });
});
