// That a program holds each file of lib once, whichever entries it uses, and that the entries work together.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { run } from '../support/programs.js';
import { ROOT, scratchFolder } from '../support/scratch.js';

const ENTRIES = ['', '/openapi', '/testing', '/contract', '/undici'].map(path => `awaitpoint${path}`);
const read = path => readFileSync(path, 'utf8');

/** An ES module heads each file's code with its path. CommonJS has no comments, so there a file is known by its messages. */
function assertOnce(what, paths) {
  const texts = paths.filter(path => path.includes('awaitpoint/dist/')).map(read);
  const files = texts.flatMap(text => [...new Set(text.match(/^\/\/ lib\/.*/gm))]);
  const messages = texts.flatMap(text => [...new Set(text.match(/(?<=misuse\)?\(\s*)["`].{30,}?["`]/g))]);
  assert.ok(messages.length > 50, `${what} has too few messages to tell`);
  const twice = list => list.filter((each, index) => list.indexOf(each) !== index);
  assert.deepEqual([...twice(files), ...twice(messages)], [], `${what} holds these twice`);
}

async function loadedBy(cwd, program, ...flags) {
  const folder = scratchFolder();
  await run(process.execPath, [...flags, '-e', program], { cwd, env: { ...process.env, NODE_V8_COVERAGE: folder } });
  const scripts = readdirSync(folder).flatMap(name => JSON.parse(read(join(folder, name))).result);
  return scripts.filter(({ url }) => url.startsWith('file:')).map(({ url }) => fileURLToPath(url));
}

function bundledBy(cwd, entries, options) {
  const contents = entries.map((name, index) => `export * as entry${index} from '${name}';`).join('');
  const settings = { bundle: true, write: false, metafile: true, format: 'esm', external: ['undici'], ...options };
  const { inputs } = buildSync({ absWorkingDir: cwd, stdin: { contents, resolveDir: cwd }, ...settings }).metafile;
  return Object.keys(inputs).map(path => join(cwd, path));
}

/** `cwd` is a project with the tarball and undici. */
export async function checkOnce(cwd) {
  const { exports } = JSON.parse(read(join(cwd, 'node_modules/awaitpoint/package.json')));
  for (const path of ['./openapi', './testing', './contract']) {
    assert.deepEqual(Object.keys(exports[path]), Object.keys(exports['.']));
  }

  for (const load of ['import', 'require']) {
    const program = ENTRIES.map(name => `${load}('${name}');`).join('');
    assertOnce(`Node.js, by ${load},`, await loadedBy(cwd, program));
    assertOnce(`Deno's build, by ${load},`, await loadedBy(cwd, program, '--conditions', 'deno'));
  }
  assertOnce('A bundle for Node.js', bundledBy(cwd, ENTRIES, { platform: 'node' }));
  for (const condition of ['browser', 'workerd', 'react-native']) {
    assertOnce(`A bundle for ${condition}`, bundledBy(cwd, ENTRIES.slice(0, -1), { conditions: [condition] }));
  }

  const dist = join(cwd, 'node_modules/awaitpoint/dist');
  const moduleNameMapper = {
    '^awaitpoint$': `${dist}/index.js`,
    '^awaitpoint/(\\w+)$': `${dist}/$1.js`,
    '/lib/(index|openapi|contract|undici)\\.js$': `${dist}/$1.js`,
    '^(\\.{1,2}/.*)\\.js$': '$1',
  };
  const specs = ['users.spec', 'operations.spec', 'security.spec', 'client-credentials', 'conform.spec', 'mock.spec'];
  const jest = ['--experimental-vm-modules', 'node_modules/jest/bin/jest.js', ...specs];
  await run(process.execPath, [...jest, '--moduleNameMapper', JSON.stringify(moduleNameMapper)], {
    cwd: ROOT,
    env: { ...process.env, QUICK: '1' },
  });
}
