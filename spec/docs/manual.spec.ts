import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from '@jest/globals';
import { shopBackend } from '../../docs/examples/app/backend.js';
import { withServer } from '../../docs/examples/with-server.js';
import { run } from '../support/programs.js';

const PAGES = ['README.md', ...readdirSync('docs').flatMap(name => (name.endsWith('.md') ? [`docs/${name}`] : []))];
const read = path => readFileSync(path, 'utf8');
const node = (...args) => run(process.execPath, args);

/** What a block may use without declaring it. */
const GLOBALS = `
declare const api: import('awaitpoint').ApiNode;
declare const url: string, token: string;
declare function loadToken(): Promise<string>;
interface User { name: string }
`;

const tsc = (...args) => node('node_modules/typescript/bin/tsc', ...args);
const blocksIn = page => [...read(page).matchAll(/^ *```(?:ts|typescript)\n([^]*?)^ *```/gm)].map(([, code]) => code);

/** An empty folder but for the module that the manual imports as './shop.js'. */
async function folderWithShop(name) {
  const folder = `spec/docs/generated/${name}`;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  await node(
    'dist/bin/awaitpoint.js',
    'generate',
    'docs/examples/shop.yaml',
    '-o',
    join(folder, 'shop.ts'),
    '--contract',
    join(folder, 'shop.contract.ts'),
  );
  return folder;
}

it('every TypeScript block compiles, and the lint rule passes them and the examples', async () => {
  const folder = await folderWithShop('blocks');
  const exported = /^export \{(.*)\};$/m.exec(read('dist/index.d.ts'))[1].replace('APIFactory as default,', '');
  const blocks = PAGES.filter(page => page !== 'docs/guide.md').flatMap(page =>
    blocksIn(page).map((code, index) => [`${page.replace(/\W/g, '-')}-${index}.ts`, code]),
  );
  expect(blocks.length).toBeGreaterThan(30);
  for (const [name, code] of blocks) {
    writeFileSync(
      join(folder, name),
      code.includes("from 'awaitpoint';") ? code : `import {${exported}} from 'awaitpoint';\n${code}`,
    );
  }
  writeFileSync(join(folder, 'globals.d.ts'), GLOBALS);
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ extends: '../../../types/tsconfig.json', include: ['.'] }),
  );
  await node('node_modules/openapi-typescript/bin/cli.js', 'spec/types/shop.yaml', '-o', join(folder, 'paths.d.ts'));
  expect(await tsc('-p', folder)).toBe('');
  const { files, reports } = JSON.parse(await node('spec/lint/lint-folders.js', folder, 'docs/examples'));
  expect([files > blocks.length + 15, reports]).toEqual([true, []]);
}, 240_000);

it("the README and the guide compile under tsc --init's settings, and the guide's program runs", async () => {
  const folder = await folderWithShop('new-project');
  await run(process.execPath, [join(process.cwd(), 'node_modules/typescript/bin/tsc'), '--init'], { cwd: folder });
  blocksIn('README.md').forEach((code, index) => writeFileSync(join(folder, `readme-${index}.ts`), code));
  await withServer(shopBackend(), async url => {
    await node('dist/bin/awaitpoint.js', 'generate', `${url}/openapi.yaml`, '-o', join(folder, 'shop.ts'));
    writeFileSync(join(folder, 'main.ts'), blocksIn('docs/guide.md').join(''));
    expect(await tsc('-p', folder, '--rootDir', folder)).toBe('');
    const output = await run(process.execPath, [join(folder, 'main.js')], { env: { FORCE_COLOR: '0' } });
    expect(output).toMatch(/^a1\nb2\nc3\nGive a sku Order 4\n401\n[^]*pass 1/);
  });
}, 240_000);

it('every block that names a file is an excerpt of it', () => {
  const squeezed = text => text.replace(/\s+/g, '');
  const blocks = PAGES.flatMap(page => [...read(page).matchAll(/^```(?:js|tsx) ?(\S*)\n([^]*?)^```/gm)]);
  const strays = blocks.flatMap(([, file, code]) =>
    code.split('\n\n').filter(part => !squeezed(read(file)).includes(squeezed(part))),
  );
  expect([blocks.length > 15, strays]).toEqual([true, []]);
});

it('every link leads somewhere', () => {
  const anchorsOf = path =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = PAGES.flatMap(page =>
    [...read(page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)].flatMap(([link, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor)) ? [] : [`${page} ${link}`];
    }),
  );
  expect(broken).toEqual([]);
});

const OUTPUTS = {
  'start.js':
    /POST \S+\/posts[^]*\[ 'Hello', 'Proxies' \][^]*Frozen proxies[^]*Handled: GET \S+\/posts\/2 failed with 404/,
  'paginate.js': /^(\{ id: \d \}\n){5}$/,
  'events.js': /^tick 1\ntick 2\ntick 3\n$/,
  'lines.js': /^\{ id: 1 \}\n\{ id: 2 \}\n$/,
  'to-curl.js': /^curl .*authorization: REDACTED/,
  'bearer.js': /^refreshing\n\[ '\/a', '\/b', '\/c' \]\n$/,
  'rate-limit.js': /\/jobs\/6 arrived after \d{4,} ms/,
  'dedupe.js': /^\[ 'request 1', 'request 1', 'request 1' \]\n$/,
  'openapi.js': /^\[ \{ id: 1, sku: 'a1' \} \]\n$/,
  'progress.js': /#{25}\] 100%\n$/,
  'app/session.js': /^signed in Ada\nsigned out 401\n$/,
  'app/signing.js': /^AWS4-HMAC-SHA256 Credential=EXAMPLE\S+ SignedHeaders=host;x-amz-date, Signature=\w{64}\n$/,
  'app/breaker.js': /^(HTTPError\n){3}(BrokenCircuitError\n){2}3 requests\n$/,
  'app/sdk.js': /^\{ sku: 'Give a sku' \} 1\nGET \S+ 200 in \d+ ms\n2\n[^]*\n\/orders\/ \/0\/sku\n$/,
};

// The shared-* examples need Redis, so npm run test:runtimes runs them.
it.each(
  readdirSync('docs/examples', { recursive: true }).filter(name =>
    /^(?!with-|shared-|generated|app.backend).*\.js$/.test(name),
  ),
)('the example %s runs', async name =>
  expect(await run(process.execPath, [`docs/examples/${name}`], { env: { ...process.env, FORCE_COLOR: '0' } })).toMatch(
    OUTPUTS[name],
  ),
);
