import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { z } from 'zod';
import {
  camelCase,
  createApi as createNodeApi,
  events,
  HTTPError,
  LimitError,
  lines,
  NetworkError,
  ParseError,
  ValidationError,
} from '../../lib/index.js';
import { collect, failure, SEED, streamOf } from '../support/outcomes.js';
import { flood, reply, serve, until, wait } from '../support/server.js';
import { TRANSPORTS } from '../support/transports.js';

const text = fc.string({ unit: fc.constantFrom('a', ' ', ':', 'é', '😀', '\u2028', '\u0a0d'), maxLength: 6 });
const framing = fc.record({
  end: fc.constantFrom('\n', '\r\n', '\r'),
  encoding: fc.constantFrom('utf8', 'utf8-mark', 'utf16le'),
  cuts: fc.array(fc.nat(200), { maxLength: 12 }),
});

function chunksOf(rows, { end, encoding, cuts }) {
  const bytes = Buffer.from(
    (encoding === 'utf8' ? '' : '\ufeff') + rows.map(row => row + end).join(''),
    encoding.replace('-mark', ''),
  );
  const edges = [0, ...cuts.map(cut => cut % (bytes.length + 1)).sort((a, b) => a - b), bytes.length];
  return edges.slice(1).map((edge, index) => bytes.subarray(edges[index], edge));
}

const anyCut = answering =>
  fc.asyncProperty(
    fc.array(fc.array(text, { minLength: 1, maxLength: 3 }), { maxLength: 5 }),
    framing,
    async (values, frame) => {
      const ndjson = values.flatMap(value => [JSON.stringify(value), ' ']);
      expect(await collect(lines(answering(chunksOf(ndjson, frame))))).toEqual(values);
      const stream = values.flatMap((value, id) => [':ping', `id: ${id}`, ...value.map(line => `data: ${line}`), '']);
      expect(await collect(events(answering(chunksOf(stream, frame))))).toEqual(
        values.map((value, id) => ({ event: 'message', data: value.join('\n'), id: `${id}` })),
      );
    },
  );

it('lines and events give the same values for exactly any cut, line end and mark', () =>
  fc.assert(
    anyCut(chunks => createNodeApi('http://h', { fetch: async () => new Response(streamOf(...chunks)) })),
    { ...SEED, numRuns: 1000 },
  ));

describe.each(TRANSPORTS)('on %s', (_name, createApi) => {
  const answering = (body, headers = {}) =>
    createApi(async () => (await serve(res => reply(res, body, 200, headers))).url);

  it('lines and events give the same values wherever the server cuts', async () => {
    let pending = [];
    const { url } = await serve(async res => {
      for (const chunk of pending) await new Promise(resolve => res.write(chunk, () => setImmediate(resolve)));
      res.end();
    });
    await fc.assert(
      anyCut(chunks => ((pending = chunks), createApi(url))),
      { ...SEED, numRuns: 60 },
    );
  });

  describe.each([
    ['lines', lines, '1\n'],
    ['events', events, 'data: 1\n\n'],
  ])('%s', (_helper, read, one) => {
    it('throws an HTTPError for a failed status', async () => {
      const { url } = await serve(res => reply(res, { why: 'no' }, 403));
      const error = await failure(collect(read(createApi(url))));
      expect([error instanceof HTTPError, error.body]).toEqual([true, { why: 'no' }]);
    });

    it('gives what came, and then an error, when the stream breaks', async () => {
      let response;
      const { url, seen } = await serve(res => (response = res).write(one));
      const values = read(createApi(url));
      expect((await values.next()).done).toBe(false);
      response.destroy();
      expect(await failure(values.next())).toBeInstanceOf(NetworkError);
      expect(seen).toHaveLength(1);
    });

    it('closes the socket on break and on abort', async () => {
      const { url, idle } = await serve(res => res.write(one + one));
      for await (const value of read(createApi(url))) if (value) break;
      await idle();
      const controller = new AbortController();
      const values = read(createApi(url, { signal: controller.signal }));
      await values.next();
      controller.abort('enough');
      expect(await failure(values.next())).toBe('enough');
      await idle();
    });

    it('slows the socket for a slow consumer', async () => {
      let written;
      const { url } = await serve(res => (written = flood(res, one.repeat(10_000))));
      const values = read(createApi(url));
      await values.next();
      for (let before = -1; before !== written.bytes; await wait(100)) before = written.bytes;
      expect(written.bytes).toBeLessThan(64e6);
      await values.return();
    });

    it('bounds one line, and not the stream', async () => {
      expect(await collect(read(answering(one.repeat(100))({ maxBytes: 20 })))).toHaveLength(100);
      const { url, idle } = await serve(res => flood(res));
      expect(await failure(collect(read(createApi(url, { maxBytes: 1e6 }))))).toBeInstanceOf(LimitError);
      await idle();
    });
  });

  describe('lines', () => {
    it.each([
      ['JSON', '{"a"'],
      ['UTF-8', '"\xe9"'],
    ])('names the line with bad %s, after the good ones', async (kind, bad) => {
      const values = [];
      const error = await failure(collect(lines(answering(Buffer.from(`1\r\n\r\n${bad}\r\n2`, 'latin1'))), values));
      expect([error instanceof ParseError, values]).toEqual([true, [1]]);
      expect(error.message).toContain(`${kind} on line 3`);
    });

    it('runs parseJson, result hooks and a schema on each line, and skips the chain', async () => {
      const api = answering('{"a_b":1}\n{"a_b":2}');
      const node = api({ parseJson: line => JSON.parse(line.replace('2', '3')) })
        ._USE(camelCase())
        ._CHAIN(() => 'skipped');
      expect(await collect(lines(node))).toEqual([{ aB: 1 }, { aB: 3 }]);
      expect(await failure(collect(lines(node._AS(z.object({ aB: z.literal(1) })))))).toBeInstanceOf(ValidationError);
    });

    it('reads the charset', async () => {
      expect(
        await collect(
          lines(
            answering(Buffer.from('"\x80é"\n', 'latin1'), {
              'content-type': 'application/x-ndjson; charset=windows-1252',
            }),
          ),
        ),
      ).toEqual(['€é']);
    });
  });

  describe('events', () => {
    it('follows the standard for names, ids, empty data and comments', async () => {
      expect(await collect(events(answering(':ping\n\n:ping\n\n:pi')))).toEqual([]);
      expect(
        await collect(
          events(answering('event: add\ndata\n\nid: 1\n\nevent: lost\n\ndata:  a\nother: x\n\nid\ndata: b\n\n')),
        ),
      ).toEqual([
        { event: 'add', data: '', id: undefined },
        { event: 'message', data: ' a', id: '1' },
        { event: 'message', data: 'b', id: undefined },
      ]);
    });

    it("parses data after _AS('json'), on any method", async () => {
      const { url, seen } = await serve(res => reply(res, 'data: {"a_b":\ndata: 1}\n\n'));
      expect(await collect(events(createApi(url).post({})._USE(camelCase())._AS('json')))).toMatchObject([
        { data: { aB: 1 } },
      ]);
      expect(seen).toMatchObject([{ method: 'POST', headers: { accept: 'text/event-stream' } }]);
    });

    it('never ends quietly on half an event, on JSON or on an endless event', async () => {
      expect(await failure(collect(events(answering('data: 1\n'))))).toBeInstanceOf(NetworkError);
      expect(await failure(collect(events(answering({ a: 1 }))))).toBeInstanceOf(ParseError);
      expect(await failure(collect(events(answering('data: 1\n'.repeat(100))({ maxBytes: 100 }))))).toBeInstanceOf(
        LimitError,
      );
    });

    it('resumes after an end or a break with the last whole event, until a 204', async () => {
      const { url, seen } = await serve((res, _request, count) => {
        if (count === 1) reply(res, 'retry: 1\nid: à\ndata: a\n\n');
        else if (count === 2) {
          res.write('data: b\n\nid: 2\n\nid: 3\ndata: half', () => setTimeout(() => res.destroy(), 50));
        } else reply(res, undefined, 204);
      });
      expect((await collect(events(createApi(url), { reconnect: true }))).map(({ id, data }) => id + data)).toEqual([
        'àa',
        'àb',
      ]);
      expect(seen.map(({ headers }) => headers['last-event-id'])).toEqual([undefined, '\xc3\xa0', '2']);
    });

    it('stops waiting to reconnect on abort', async () => {
      const { url, seen, idle } = await serve(res => reply(res, 'retry: 60000\n\n'));
      const controller = new AbortController();
      const outcome = failure(collect(events(createApi(url, { signal: controller.signal }), { reconnect: true })));
      await until(() => seen.length).then(idle);
      controller.abort('enough');
      expect(await outcome).toBe('enough');
    });
  });
});
