// npm run test:package: the package as a user installs it, from a tarball and from a git URL (the last commit).
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { run } from '../support/programs.js';
import { pack, ROOT, scratchProject } from '../support/scratch.js';
import { checkLint } from './lint.js';
import { checkOnce } from './once.js';

const { tarball, files } = await pack();

const subpaths = ['openapi', 'testing', 'contract', 'undici'];
const builds = [
  ...['index', 'platform', 'browser', 'eslint', ...subpaths],
  ...subpaths.map(name => `platform/${name}`),
  ...subpaths.slice(0, -1).map(name => `browser/${name}`),
].flatMap(name => [`${name}.js`, `${name}.cjs`]);
const declarations = ['index', 'eslint', ...subpaths].flatMap(name => [`${name}.d.ts`, `${name}.d.cts`]);
const inDist = [...builds, ...declarations, 'bin/awaitpoint.js', 'THIRD-PARTY-LICENSES.md'].map(name => `dist/${name}`);
const isChunk = path => /^dist\/(node|platform|browser|bin)\/[\w-]+-[A-Z\d]{8}\.c?js$/.test(path);
assert.deepEqual(
  files.filter(path => !isChunk(path)).sort(),
  ['LICENSE', 'README.md', 'package.json', ...inDist].sort(),
);

await run('npx', ['publint', 'run', tarball, '--strict']);
await run('npx', ['attw', tarball]);
console.log('The tarball holds only what users need, and publint and attw pass');

await checkOnce(await scratchProject('commonjs', tarball, 'undici@7'));
console.log('No program holds a file twice, and the specs of sign-in, the contract and the mock pass on the tarball');

await checkLint(tarball);
console.log('The lint rule works in ESLint 9 and 10, from ESM and CommonJS configurations');

for (const [name, source] of [
  ['a tarball', tarball],
  ['a git URL', `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`],
]) {
  const cwd = await scratchProject('commonjs', source, 'jest@30', 'nock@14');
  cpSync(new URL('consumer', import.meta.url), cwd, { recursive: true });
  await run(process.execPath, ['request.mjs'], { cwd });
  await run(process.execPath, ['mocked.mjs'], { cwd });
  await run('npx', ['jest'], { cwd });
  await run('npx', ['--no', 'awaitpoint', 'generate', join(ROOT, 'docs/examples/shop.yaml'), '-o', 'shop.ts'], { cwd });
  for (const [format, outfile] of [
    ['esm', 'shop.mjs'],
    ['cjs', 'shop.cjs'],
  ]) {
    buildSync({ absWorkingDir: cwd, entryPoints: ['shop.ts'], platform: 'node', format, outfile });
    const program = `import('./${outfile}').then(({ createClient }) => console.log(createClient('http://h').orders.__url))`;
    assert.equal(await run(process.execPath, ['-e', program], { cwd }), 'http://h/orders/\n');
  }
  console.log(`From ${name}: import, require and stock Jest with nock make a request, and the generator works`);
}
