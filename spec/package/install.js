// npm run test:package: the package as a user installs it, from a tarball and from a git URL (the last commit).
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { run } from '../support/programs.js';
import { pack, ROOT, scratchProject } from '../support/scratch.js';

const { tarball, files } = await pack();

const builds = ['index', 'platform', 'undici'].flatMap(name => [`${name}.js`, `${name}.cjs`]);
const declarations = ['index', 'undici'].flatMap(name => [`${name}.d.ts`, `${name}.d.cts`]);
const inDist = [...builds, ...declarations, 'THIRD-PARTY-LICENSES.md'].map(name => `dist/${name}`);
assert.deepEqual(files.sort(), ['LICENSE', 'README.md', 'package.json', ...inDist].sort());

await run('npx', ['publint', 'run', tarball, '--strict']);
await run('npx', ['attw', tarball]);
console.log('The tarball holds only what users need, and publint and attw pass');

for (const [name, source] of [
  ['a tarball', tarball],
  ['a git URL', `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`],
]) {
  const cwd = await scratchProject('commonjs', source, 'jest@30', 'nock@14');
  cpSync(new URL('consumer', import.meta.url), cwd, { recursive: true });
  await run(process.execPath, ['request.mjs'], { cwd });
  await run('npx', ['jest'], { cwd });
  console.log(`From ${name}: import, require, and stock Jest with nock all make a request`);
}
