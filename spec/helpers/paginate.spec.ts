import { describe, expect, it } from '@jest/globals';
import jsonServer from 'json-server';
import { z } from 'zod';
import { LimitError, paginate, ParseError, ValidationError } from '../../lib/index.js';
import { findNextLink } from '../../lib/helpers/paging/link-header.js';
import { collect, failure, misuseOf } from '../support/outcomes.js';
import { reply, serve } from '../support/server.js';
import { TRANSPORTS } from '../support/transports.js';

const numberIn = (url, key) => Number(new URL(url, 'http://h').searchParams.get(key));

/** Page n of an endless list is [n]. */
const endless = () =>
  serve((res, { url }) =>
    reply(res, [numberIn(url, 'page')], 200, { link: `<?page=${numberIn(url, 'page') + 1}>; rel=next` }),
  );

describe.each(TRANSPORTS)('paginate on %s', (_name, createApi) => {
  it("walks json-server's Link pages", async () => {
    const posts = Array.from({ length: 7 }, (_, id) => ({ id }));
    const server = jsonServer.create().use(jsonServer.router({ posts })).listen(0, '127.0.0.1');
    await new Promise(resolve => server.once('listening', resolve));
    try {
      expect(
        await collect(
          paginate(createApi(`http://127.0.0.1:${server.address().port}`).posts.get({ _page: 1, _limit: 3 })),
        ),
      ).toEqual(posts);
    } finally {
      server.close().closeAllConnections();
    }
  });

  it('walks a cursor in a body, after the chain', async () => {
    const { url, seen } = await serve((res, { body }) =>
      reply(res, {
        page: { '{}': { data: [1], next: 'a' }, '{"at":"a"}': { data: [], next: 'b' }, '{"at":"b"}': { data: [2] } }[
          body
        ],
      }),
    );
    const search = createApi(url)
      .post({})
      ._CHAIN(body => body.page);
    expect(
      await collect(
        paginate(search, {
          items: body => body.data,
          next: ({ body, node }) => body.next && node({ json: { at: body.next } }),
        }),
      ),
    ).toEqual([1, 2]);
    expect(seen.map(request => request.method)).toEqual(['POST', 'POST', 'POST']);
  });

  it('walks offsets, and links from a header of its own', async () => {
    const { url } = await serve((res, request) => {
      const offset = numberIn(request.url, 'offset');
      reply(
        res,
        [0, 1, 2, 3, 4].slice(offset, offset + 2),
        200,
        offset < 4 ? { 'x-next': `?offset=${offset + 2}` } : {},
      );
    });
    const byOffset = ({ body, node }) => body.length === 2 && node._QUERY({ offset: body[1] + 1 });
    for (const next of [byOffset, ({ headers }) => headers.get('x-next')]) {
      expect(await collect(paginate(createApi(url), { next }))).toEqual([0, 1, 2, 3, 4]);
    }
  });

  it('fetches no page that is not consumed, and keeps headers and the base query', async () => {
    const { url, seen } = await endless();
    const pages = paginate(createApi(() => `${url}?key=1`, { headers: { a: '1' } }).list);
    for await (const item of pages) if (item === 1) break;
    expect(seen).toMatchObject(['/list?key=1', '/list?page=1&key=1'].map(path => ({ url: path, headers: { a: '1' } })));
  });

  it('never goes to another origin', async () => {
    const other = await serve();
    const { url } = await serve(res => reply(res, [1], 200, { link: `<${other.url}>; rel="next"` }));
    for (const base of [url, () => url]) {
      expect((await failure(collect(paginate(createApi(base))))).message).toMatch(/another origin/);
    }
    expect(other.seen).toEqual([]);
  });

  it('stops at a repeated request and at maxPages', async () => {
    const looping = await serve(res => reply(res, [1], 200, { link: '</>; rel="next"' }));
    const items = [];
    expect(await failure(collect(paginate(createApi(looping.url)), items))).toBeInstanceOf(LimitError);
    expect(await failure(collect(paginate(createApi((await endless()).url), { maxPages: 2 }), items))).toBeInstanceOf(
      LimitError,
    );
    expect(items).toEqual([1, 0, 1]);
  });

  it.each([
    ['an ArrayBuffer', text => new TextEncoder().encode(text).buffer],
    ['a DataView', text => new DataView(new TextEncoder().encode(`-${text}`).buffer, 1)],
    ['a Blob', text => new Blob([text])],
  ])('tells pages apart by a cursor in %s', async (_kind, toBody) => {
    const { url } = await serve((res, { body }) => reply(res, [Number(body)]));
    const bodies = ['0', '1', '2'].map(text => toBody(text));
    const next = ({ body, node }) => node({ body: bodies[(body[0] + 1) % 3] });
    const items = [];
    const error = await failure(collect(paginate(createApi(url).post(bodies[0]), { next }), items));
    expect([items, error.message]).toEqual([[0, 1, 2], `POST ${url} repeats an earlier page`]);
  });

  it('validates every page', async () => {
    expect(
      await failure(collect(paginate(createApi((await endless()).url)._AS(z.array(z.number().max(1)))))),
    ).toBeInstanceOf(ValidationError);
  });

  it('refuses what it cannot walk', async () => {
    const { url } = await serve((res, request) =>
      reply(res, request.url === '/' ? {} : [], 200, { link: '/2; rel="next"' }),
    );
    const api = createApi(url);
    expect((await failure(collect(paginate(api)))).message).toMatch(/items/);
    expect(await failure(collect(paginate(api.a)))).toBeInstanceOf(ParseError);
    expect((await failure(collect(paginate(api.a, { next: async () => undefined })))).message).toMatch(/async/);
    expect((await failure(collect(paginate(api.a, { next: () => 2 })))).message).toMatch(/not 2/);
    expect(misuseOf(() => paginate(api, { limit: 1 }))).toMatch(/maxPages/);
  });
});

it.each([
  ['<a>; rel="prev", <b>; rel="next"', 'b'],
  ['<a?x=1,2;3>;rel=next', 'a?x=1,2;3'],
  ['<a>; title="x, <b>; rel=\\"next\\""; rel=prev , , <c> ; REL = "last NEXT"', 'c'],
  ['<a>; rel=prev; rel=next', undefined],
  ['<a>; rel="next-archive", <b>; title=next', undefined],
  ['<a>; rel=next; anchor="other", <b>; flag; rel=next; anchor=""', 'b'],
  ["<a>; title*=UTF-8''%e2%82%ac; rel=next;", 'a'],
  ['', undefined],
  ['a; rel=next', null],
])('the next link in %p is %p', (header, link) => expect(findNextLink(header, anchor => anchor === '')).toBe(link));
