// Bundles the built package as a browser app would, and fails when a budget is passed.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const BUDGETS = { APIFactory: 10_000, createApi: 13_500 };

/** A message from each plugin and helper that neither bundle uses. */
const UNUSED = [
  'whitelist',
  'bearer',
  'rateLimit',
  'debounce',
  'paginate',
  'globoff',
  'event-stream',
  'camelCase',
  'Route ',
];

for (const [name, budget] of Object.entries(BUDGETS)) {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${name} } from 'awaitpoint'`, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
  });
  const [{ text }] = outputFiles;
  const size = gzipSync(text, { level: 9 }).length;
  const strays = [...UNUSED, 'node-fetch', '"node:'].filter(mark => text.includes(mark));
  console.log(
    `${name}: ${size} B minified and gzipped, of ${budget} B${strays.length ? `; holds ${strays.join(', ')}` : ''}`,
  );
  if (size > budget || strays.length) process.exitCode = 1;
}
