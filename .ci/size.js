// Bundles the built package as a browser app would, and fails when a bundle grows or holds what it does not use.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** The goals are not met (see docs/performance.md). Until they are, the ceilings keep the sizes from growing. */
const BUNDLES = {
  APIFactory: { goal: 10_000, ceiling: 11_800 },
  createApi: { goal: 13_500, ceiling: 17_600 },
};

/** Text from each plugin and helper that neither bundle uses. */
const UNUSED = [
  'whitelist',
  'bearer',
  'rateLimit',
  'debounce',
  'camelCase',
  'Route ',
  'innermost:',
  'progress',
  'paginate',
  'globoff',
  'event-stream',
  'on line',
  'resources',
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

for (const [name, { goal, ceiling }] of Object.entries(BUNDLES)) {
  const text = await bundle(`{ ${name} }`);
  const size = sizeOf(text);
  console.log(`${name}: ${size} B, which ${size > goal ? 'misses' : 'meets'} the goal of ${goal} B`);
  if (size > ceiling) fail(`${name} is over its ceiling of ${ceiling} B`);
  for (const mark of [...UNUSED, 'node-fetch', '"node:']) if (text.includes(mark)) fail(`${name} holds "${mark}"`);
}
