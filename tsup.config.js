import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { transform } from 'esbuild';
import { defineConfig } from 'tsup';

const DECLARATIONS = 'dist/declarations';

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

/** esbuild makes chunks only of ES modules. Stock Jest cannot run `import()`, so what loads on first use does so by `require`. */
const toCommonJs = {
  name: 'to-common-js',
  async renderChunk(code, { entryPoint }) {
    const converted = await transform(code, {
      format: 'cjs',
      platform: 'node',
      supported: { 'dynamic-import': false },
    });
    // `require` gives the default export, APIFactory or the lint plugin, with the other exports as its properties.
    const asDefault = 'module.exports = Object.assign(module.exports.default, module.exports);\n';
    return { code: converted.code + (/lib\/(index|eslint)\.ts$/.test(entryPoint) ? asDefault : '') };
  },
};

const shared = { target: 'es2022', format: 'esm', splitting: true, removeNodeProtocol: false, silent: true };

const SUBPATHS = ['openapi', 'testing', 'contract', 'undici'];

/** One runtime's entries are built together and share chunks, so that a program loads each file of `lib` once. */
function buildsFor(runtime, subpaths, plugin) {
  const isNode = runtime === 'node';
  const entries = subpaths.map(name => [isNode ? name : `${runtime}/${name}`, `lib/${name}.ts`]);
  const build = {
    ...shared,
    entry: { [isNode ? 'index' : runtime]: 'lib/index.ts', ...Object.fromEntries(entries) },
    // The schema libraries are bundled too, so that nobody else installs them.
    noExternal: ['node-fetch'],
    esbuildOptions: options => void (options.chunkNames = `${runtime}/[name]-[hash]`),
  };
  const plugins = [withoutXml, plugin];
  return [
    { ...build, esbuildPlugins: isNode ? [...plugins, requiredBuiltIns] : plugins },
    { ...build, esbuildPlugins: plugins, plugins: [toCommonJs], outExtension: () => ({ js: '.cjs' }) },
  ];
}

export default defineConfig([
  ...buildsFor('node', SUBPATHS, withoutPolyfills),
  ...buildsFor('platform', SUBPATHS, platformTransport),
  ...buildsFor('browser', SUBPATHS.slice(0, -1), forBrowsers),
  // The lint rule shares no file with the client.
  { ...shared, entry: ['lib/eslint.ts'] },
  { ...shared, entry: ['lib/eslint.ts'], plugins: [toCommonJs], outExtension: () => ({ js: '.cjs' }) },
  // From what tsc has written. The subpaths name the main entry's types, so that those are the same types.
  ...['index', ...SUBPATHS, 'eslint'].map(name => ({
    ...shared,
    entry: { [name]: `${DECLARATIONS}/${name}.d.ts` },
    external: [/^\.\.\/index\.js$/],
    dts: { only: true },
  })),
  // The command brings its own YAML parser, in the library's build that needs no `require`.
  {
    ...shared,
    entry: { awaitpoint: 'lib/cli.ts' },
    outDir: 'dist/bin',
    esbuildOptions: options => void (options.alias = { yaml: resolve('node_modules/yaml/browser/index.js') }),
  },
]);
