import { expect, it } from '@jest/globals';
import { dehydrate, hydrate, InfiniteQueryObserver } from '@tanstack/query-core';
import { createApi, infiniteQueryOptions, pages, paginate } from 'awaitpoint';
import fc from 'fast-check';
import { collect, SEED } from '../support/outcomes.js';
import { newClient, rowsOf } from '../support/paging.js';
import { reply, serve } from '../support/server.js';

/** For each way: its settings, the first request's value, and the row at which a value starts. */
const WAYS = {
  link: { settings: () => ({}), startOf: at => at ?? 0 },
  'page from 0': { settings: key => ({ page: key }), first: 0, startOf: (at, size) => at * size },
  'page from 1': { settings: key => ({ page: key }), startOf: (at = 1, size) => (at - 1) * size },
  offset: { settings: key => ({ offset: key }), startOf: at => at ?? 0 },
  cursor: { settings: key => ({ cursor: { from: 'meta.next', to: key } }), startOf: at => at ?? 0 },
  next: {
    settings: () => ({ next: ({ body, node }) => body.meta.next && node._QUERY({ at: body.meta.next }) }),
    startOf: at => at ?? 0,
  },
};

const listing = fc
  .record({
    length: fc.nat(12),
    size: fc.integer({ min: 1, max: 5 }),
    way: fc.constantFrom(...Object.keys(WAYS)),
    isInBody: fc.boolean(),
    envelope: fc.constantFrom('bare', 'rows', 'rows and more', 'no empty list'),
    maxPages: fc.constantFrom(0, 1, 2),
    pause: fc.nat(3),
  })
  .filter(({ way, envelope }) => envelope !== 'bare' || !/cursor|next/.test(way));

function answer({ length, size, way, envelope }, res, { url, body }) {
  const at = new URL(url, 'http://h').searchParams.get('at') ?? JSON.parse(body || '{}').paging?.at;
  const start = WAYS[way].startOf(at === undefined ? undefined : Number(at), size);
  const rows = Array.from({ length }, (_, id) => ({ id })).slice(start, start + size);
  const next = start + size < length ? start + size : null;
  const data = envelope === 'no empty list' && !rows.length ? {} : { rows };
  reply(
    res,
    envelope === 'bare' ? rows : { data, meta: { next, more: !!next } },
    200,
    next ? { link: `<?at=${next}>; rel=next` } : {},
  );
}

function requestFor({ way, isInBody, envelope }, api) {
  const { settings, first } = WAYS[way];
  const place = way === 'link' ? { resend: true } : way === 'next' ? {} : { in: 'json' };
  return [
    isInBody ? api.rows.post({ q: 'x', paging: { at: first } }) : api.rows.get({ q: 'x', at: first }),
    {
      ...settings(isInBody ? 'paging.at' : 'at'),
      ...(isInBody && place),
      ...(envelope !== 'bare' && { items: 'data.rows' }),
      ...(envelope === 'rows and more' && { more: 'meta.more' }),
    },
  ];
}

it('paginate, pages and an infinite query give each row once and in order, by the same requests', async () => {
  let current;
  const { url, seen } = await serve((res, request) => answer(current, res, request));
  const sent = () =>
    seen.splice(0).map(({ method, url, body, headers }) => [method, url, body, headers['content-type']]);
  const property = fc.asyncProperty(listing, async made => {
    const [node, settings] = requestFor((current = made), createApi(url));
    const all = Array.from({ length: made.length }, (_, id) => ({ id }));
    seen.length = 0;
    expect(await collect(paginate(node, settings))).toEqual(all);
    const requests = sent();
    expect([(await collect(pages(node, settings))).flatMap(page => page.items), sent()]).toEqual([all, requests]);

    const options = { ...infiniteQueryOptions(node, settings), maxPages: made.maxPages };
    const [rows, scrolled] = [[], []];
    let client = newClient();
    for (let count = 0, result; count === 0 || result.hasNextPage; count++) {
      result = await new InfiniteQueryObserver(client, options).fetchNextPage({ throwOnError: true });
      rows.push(...result.data.pages.at(-1).items);
      scrolled.push(...sent());
      if (count !== made.pause) continue;
      const html = JSON.stringify(dehydrate(client));
      hydrate((client = newClient()), JSON.parse(html));
      const refetched = await new InfiniteQueryObserver(client, options).refetch({ throwOnError: true });
      expect([rowsOf(refetched), sent()]).toEqual([rowsOf(result), scrolled.slice(-result.data.pages.length)]);
    }
    expect([rows, scrolled]).toEqual([all, requests]);
  });
  await fc.assert(property, SEED);
}, 240_000);
