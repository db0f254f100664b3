import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { defineConfig } from 'tsup';

const shared = { target: 'es2022', splitting: false, removeNodeProtocol: false, silent: true };

/** `require('awaitpoint')` is APIFactory, with the other exports as its properties. */
const footer = ({ format }) =>
  format === 'cjs' ? { js: 'module.exports = Object.assign(module.exports.default, module.exports);' } : {};

export const platformTransport = {
  name: 'platform-transport',
  setup(build) {
    build.onResolve({ filter: /\/transports\/node\/default\.js$/ }, () => ({
      path: resolve('lib/transports/web/default.ts'),
    }));
  },
};

/** With the import gone, `define` makes the flag a literal, and a bundler drops what it guards. */
export const forBrowsers = {
  name: 'for-browsers',
  setup(build) {
    platformTransport.setup(build);
    build.initialOptions.define = { ...build.initialOptions.define, FOR_SERVERS: 'false' };
    build.onLoad({ filter: /lib[/\\].*\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(/^import \{ FOR_SERVERS \}.*/m, ''),
      loader: 'ts',
    }));
  },
};

/** node-fetch's streams polyfill is for Node.js 16 and older, and webpack's minifier turns it into a syntax error. */
const withoutPolyfills = {
  name: 'without-polyfills',
  setup(build) {
    build.onLoad({ filter: /fetch-blob[/\\]streams\.cjs$/ }, () => ({ contents: '' }));
    build.onLoad({ filter: /node-domexception[/\\]index\.js$/ }, () => ({ contents: 'export default DOMException;' }));
  },
};

/** node-fetch is bundled, without its polyfills. The metafile lists whose licences must ship. */
const forNode = { ...shared, noExternal: ['node-fetch'], esbuildPlugins: [withoutPolyfills] };

/** Stock Jest cannot run `import()`, so in CommonJS what loads on first use does so by `require`. */
function lazyRequire(options) {
  options.supported = { 'dynamic-import': false };
}

function chunksIn(folder) {
  return options => void (options.chunkNames = `${folder}/[name]-[hash]`);
}

export default defineConfig([
  { ...forNode, entry: ['lib/index.ts'], format: 'esm', dts: true, splitting: true, esbuildOptions: chunksIn('node') },
  { ...forNode, entry: ['lib/index.ts'], format: 'cjs', footer, metafile: true, esbuildOptions: lazyRequire },
  {
    ...shared,
    entry: { platform: 'lib/index.ts' },
    format: ['esm', 'cjs'],
    footer,
    esbuildPlugins: [platformTransport],
  },
  { ...shared, entry: { browser: 'lib/index.ts' }, format: ['esm', 'cjs'], footer, esbuildPlugins: [forBrowsers] },
  {
    ...shared,
    entry: ['lib/undici.ts'],
    format: 'esm',
    dts: true,
    splitting: true,
    esbuildOptions: chunksIn('undici'),
  },
  { ...shared, entry: ['lib/undici.ts'], format: 'cjs', dts: true, esbuildOptions: lazyRequire },
  // finish-build.js makes it import the package by name, so that an app has one copy of the builder.
  { ...shared, entry: ['lib/openapi.ts'], format: ['esm', 'cjs'], external: [/^\.\.\/index\.js$/], dts: true },
  // The command brings its own YAML parser, in the library's build that needs no `require`.
  {
    ...shared,
    entry: { awaitpoint: 'lib/cli.ts' },
    outDir: 'dist/bin',
    format: 'esm',
    splitting: true,
    metafile: true,
    esbuildOptions: options => void (options.alias = { yaml: resolve('node_modules/yaml/browser/index.js') }),
  },
]);
