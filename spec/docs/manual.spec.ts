import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from '@jest/globals';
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

it('every TypeScript block compiles', async () => {
  const folder = 'spec/docs/generated';
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  const exported = /^export \{(.*)\};$/m.exec(read('dist/index.d.ts'))[1].replace('APIFactory as default,', '');
  const blocks = PAGES.flatMap(page =>
    [...read(page).matchAll(/^ *```(?:ts|typescript)\n([^]*?)^ *```/gm)].map(([, code], index) => [
      `${page.replace(/\W/g, '-')}-${index}.ts`,
      code,
    ]),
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
    JSON.stringify({ extends: '../../types/tsconfig.json', include: ['.'] }),
  );
  await node('node_modules/openapi-typescript/bin/cli.js', 'spec/types/shop.yaml', '-o', join(folder, 'shop.d.ts'));
  expect(await node('node_modules/typescript/bin/tsc', '-p', folder)).toBe('');
}, 240_000);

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
  'progress.js': /#{25}\] 100%\n$/,
};

// shared-quota.js needs Redis, so npm run test:runtimes runs it.
it.each(readdirSync('docs/examples').filter(name => !/^(with-server|shared-quota)\.js$/.test(name)))(
  'the example %s runs',
  async name =>
    expect(
      await run(process.execPath, [`docs/examples/${name}`], { env: { ...process.env, FORCE_COLOR: '0' } }),
    ).toMatch(OUTPUTS[name]),
);
