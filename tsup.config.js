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
    build.initialOptions.define = { ...build.initialOptions.define, FOR_SERVERS: 'false', FOR_PHONES: 'false' };
    build.onLoad({ filter: /lib[/\\].*\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(/^import \{ FOR_.*/m, ''),
      loader: 'ts',
    }));
  },
};

/** node-fetch's streams polyfill is for Node.js 16 and older, and webpack's minifier turns it into a syntax error. */
const withoutPolyfills = {
  name: 'without-polyfills',
  setup(build) {
    build.onLoad({ filter: /fetch-blob[/\\]streams\.cjs$/ }, () => ({ contents: '' }));
    // Its helpers for files on disk are unused, and would load a polyfill of their own and all of node:fs.
    build.onLoad({ filter: /fetch-blob[/\\]from\.js$/ }, () => ({
      contents: `export { default as Blob } from './index.js';
        export { default as File } from './file.js';
        export let blobFrom, blobFromSync, fileFrom, fileFromSync;`,
    }));
  },
};

/** openapi-sampler can also write XML, which no sample here is. */
const withoutXml = {
  name: 'without-xml',
  setup(build) {
    build.onResolve({ filter: /^fast-xml-parser$/ }, ({ path }) => ({ path, namespace: 'unused' }));
    build.onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: 'export let XMLBuilder;' }));
  },
};

/** What node-fetch takes by name from the built-ins that are slow to import. */
const SLOW_IMPORTS = { http: '', util: 'types, deprecate, promisify' };

/**
 * Importing a built-in runs all of its lazy getters, and one of node:http's loads the whole of undici. `require` runs
 * none, and tracing agents see it. It is reached by reflection, since webpack rewrites a plain `createRequire`.
 */
const requiredBuiltIns = {
  name: 'required-built-ins',
  setup(build) {
    const filter = new RegExp(`^node:(${Object.keys(SLOW_IMPORTS).join('|')})$`);
    build.onResolve({ filter }, ({ path }) => ({ path: path.slice('node:'.length), namespace: 'built-in' }));
    build.onLoad({ filter: /./, namespace: 'built-in' }, ({ path }) => ({
      contents: `import Module from 'node:module';
        const builtIn = Reflect.get(Module, 'createRequire')('/')('node:${path}');
        export const { ${SLOW_IMPORTS[path]} } = builtIn;
        export default builtIn;`,
    }));
  },
};

/** node-fetch is bundled, without its polyfills. */
const forNode = { ...shared, noExternal: ['node-fetch'], esbuildPlugins: [withoutPolyfills] };

/** Stock Jest cannot run `import()`, so in CommonJS what loads on first use does so by `require`. */
function lazyRequire(options) {
  options.supported = { 'dynamic-import': false };
}

function chunksIn(folder) {
  return options => void (options.chunkNames = `${folder}/[name]-[hash]`);
}

export default defineConfig([
  {
    ...forNode,
    entry: ['lib/index.ts'],
    format: 'esm',
    dts: true,
    splitting: true,
    esbuildPlugins: [withoutPolyfills, requiredBuiltIns],
    esbuildOptions: chunksIn('node'),
  },
  { ...forNode, entry: ['lib/index.ts'], format: 'cjs', footer, esbuildOptions: lazyRequire },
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
  // finish-build.js makes these import the package by name, so that an app has one copy of the builder.
  { ...shared, entry: ['lib/openapi.ts'], format: ['esm', 'cjs'], external: [/^\.\.\/index\.js$/], dts: true },
  // Each brings its own schema libraries, so that nobody else installs them.
  ...['testing', 'contract'].map(name => ({
    ...shared,
    entry: [`lib/${name}.ts`],
    format: ['esm', 'cjs'],
    external: [/^\.\.\/index\.js$/],
    platform: 'browser',
    dts: true,
    esbuildPlugins: [withoutXml],
  })),
  // The command brings its own YAML parser, in the library's build that needs no `require`.
  {
    ...shared,
    entry: { awaitpoint: 'lib/cli.ts' },
    outDir: 'dist/bin',
    format: 'esm',
    splitting: true,

    esbuildOptions: options => void (options.alias = { yaml: resolve('node_modules/yaml/browser/index.js') }),
  },
]);
