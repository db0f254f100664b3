// Bundles the built package as a browser app would, and fails when a bundle grows or holds what it does not use.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** In bytes, minified and gzipped. */
const CEILINGS = { APIFactory: 14_680, createApi: 26_470 };

const SESSION_CEILING = 1500;

/** Text from each plugin and helper that neither bundle uses. */
const UNUSED = [
  'whitelist',
  'bearer',
  'rateLimit',
  'debounce',
  'camelCase',
  'Route ',
  'awaitpoint.${',
  'loaded:',
  'paginate',
  'globoff',
  'event-stream',
  'on line',
  'resources',
  'getCookieString',
  'stale-if-error',
  'queryFn',
  'isErrorOf',
  'iso-8859-1',
  'signed out',
  ' (attempt ',
];

async function bundle(names) {
  const stdin = { contents: `export ${names} from 'awaitpoint'`, resolveDir: process.cwd() };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
  });
  return outputFiles[0].text;
}

const sizeOf = text => gzipSync(text, { level: 9 }).length;

function fail(problem) {
  console.error(problem);
  process.exitCode = 1;
}

const everything = await bundle('*');
console.log(`Every export: ${sizeOf(everything)} B minified and gzipped`);
for (const mark of UNUSED) if (!everything.includes(mark)) fail(`"${mark}" no longer marks any plugin or helper`);

for (const [name, ceiling] of Object.entries(CEILINGS)) {
  const text = await bundle(`{ ${name} }`);
  const size = sizeOf(text);
  console.log(`${name}: ${size} B, which is ${size > ceiling ? 'OVER' : 'within'} its ceiling of ${ceiling} B`);
  if (size > ceiling) fail(`${name} has grown past its ceiling`);
  for (const mark of [...UNUSED, 'node-fetch', '"node:', 'image/jpeg']) {
    if (text.includes(mark)) fail(`${name} holds "${mark}"`);
  }
}

const [withBearer, withSession] = [
  await bundle('{ createApi, bearer }'),
  await bundle('{ createApi, bearer, createSession }'),
];
const sessionSize = sizeOf(withSession) - sizeOf(withBearer);
console.log(`createSession: ${sessionSize} B beyond bearer, of at most ${SESSION_CEILING} B`);
if (sessionSize > SESSION_CEILING) fail('createSession has grown past its ceiling');
if (withBearer.includes('signed out')) fail('bearer holds createSession');
