import { dehydrate, hydrate, InfiniteQueryObserver, QueryClient } from '@tanstack/query-core';
import { infiniteQueryOptions, paginate } from 'awaitpoint';
import { collect } from './outcomes.js';

export const newClient = () => new QueryClient({ defaultOptions: { queries: { retry: false, gcTime: Infinity } } });

export const rowsOf = ({ data }) => data?.pages.flatMap(page => page.items) ?? [];

/** Fetches the next page until there is none or it fails, and moves to a new client through JSON after each. */
export async function scroll(options) {
  const [rows, stored] = [[], []];
  for (let client = newClient(), count = 0; count < 60; count++) {
    const result = await new InfiniteQueryObserver(client, options).fetchNextPage();
    if (result.error) return { rows, stored, error: result.error };
    rows.push(...result.data.pages.at(-1).items);
    stored.push(JSON.stringify(result.data));
    if (!result.hasNextPage) return { rows, stored };
    const html = JSON.stringify(dehydrate(client));
    hydrate((client = newClient()), JSON.parse(html));
  }
  throw new Error('It has no end');
}

/** The rows, the error's text and the requests of `paginate`, and the same of an infinite query. */
export async function bothWays(seen, node, settings) {
  const sent = () => seen.splice(0).map(({ method, url, headers, body }) => ({ method, url, headers, body }));
  const rows = [];
  const error = await collect(paginate(node, settings), rows).then(() => undefined, String);
  const looped = { rows, error, sent: sent() };
  const { stored, ...scrolled } = await scroll(infiniteQueryOptions(node, settings));
  return {
    looped,
    scrolled: { rows: scrolled.rows, error: scrolled.error && String(scrolled.error), sent: sent() },
    stored,
  };
}
