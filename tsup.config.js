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

export default defineConfig([
  { ...shared, entry: ['lib/index.ts'], format: 'esm', dts: true },
  // node-fetch is ESM only, so CommonJS gets it bundled. The metafile lists whose licences must ship.
  { ...shared, entry: ['lib/index.ts'], format: 'cjs', footer, noExternal: ['node-fetch'], metafile: true },
  {
    ...shared,
    entry: { platform: 'lib/index.ts' },
    format: ['esm', 'cjs'],
    footer,
    esbuildPlugins: [platformTransport],
  },
  { ...shared, entry: ['lib/undici.ts'], format: ['esm', 'cjs'], dts: true },
]);
