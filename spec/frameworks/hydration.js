import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { withServer } from '../../docs/examples/with-server.js';
import { withPage } from '../support/browser.js';
import { scratchFolder } from '../support/scratch.js';

const SHARED = `import { dehydrate, HydrationBoundary, QueryClient, QueryClientProvider } from '@tanstack/react-query';
  import { blogAt, Feed, feedOf } from './feed.tsx';
  const client = new QueryClient({ defaultOptions: { queries: { staleTime: Infinity } } });
  const app = (api, state) => (
    <QueryClientProvider client={client}><HydrationBoundary state={state}><Feed api={api} /></HydrationBoundary></QueryClientProvider>
  );`;
const ON_SERVER = `import { renderToString } from 'react-dom/server';
  export async function render(url) {
    await client.prefetchInfiniteQuery(feedOf(blogAt(url)));
    return [renderToString(app(blogAt(url))), JSON.stringify(dehydrate(client))];
  }`;
const IN_BROWSER = `import { hydrateRoot } from 'react-dom/client';
  hydrateRoot(document.getElementById('app'), app(blogAt(location.origin), state));`;

/** feed.tsx is rendered on the server, and goes on in Chromium. */
export async function checkHydration(cwd) {
  const bundle = (code, more) =>
    build({
      stdin: { contents: SHARED + code, loader: 'jsx', resolveDir: cwd },
      bundle: true,
      jsx: 'automatic',
      ...more,
    });
  const outfile = join(scratchFolder(), 'server.cjs');
  await bundle(ON_SERVER, { platform: 'node', outfile });
  const [script] = (await bundle(IN_BROWSER, { write: false })).outputFiles;
  const [requests, problems] = [[], []];
  let word = 'Old';
  async function site({ url, headers }, response) {
    if (url === '/app.js') return response.end(script.text);
    if (url === '/') {
      const [html, state] = await createRequire(import.meta.url)(outfile).render(`http://${headers.host}`);
      return response.end(
        `<!doctype html><div id="app">${html}</div><script>state = ${state}</script><script src="/app.js"></script>`,
      );
    }
    if (!url.startsWith('/posts')) return response.end();
    requests.push(url);
    const id = Number(url.split('=')[1] ?? 0) + 1;
    const body = url === '/posts/2' ? { title: 'Chosen' } : { data: [{ id, title: `${word} ${id}` }], next: id };
    response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  }
  await withServer(site, url =>
    withPage(chromium, async page => {
      page.on('pageerror', error => problems.push(error.message));
      const after = async (click, text) => (await page.click(`text=${click}`), page.getByText(text).waitFor());
      assert.match(await (await page.goto(url)).text(), /<p>Old 1<\/p>/);
      await after('More', 'Old 2');
      word = 'New';
      await after('Reload', 'New 2');
      await after('New 2', 'Chosen');
    }),
  );
  assert.deepEqual([requests, problems], [['/posts', '/posts?after=1', '/posts', '/posts?after=1', '/posts/2'], []]);
}
