// npm run test:frameworks: the packed tarball inside the real frameworks and tools. Arguments pick the checks.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { Miniflare } from 'miniflare';
import webpack from 'webpack';
import { withServer } from '../../docs/examples/with-server.js';
import { run } from '../support/programs.js';
import { pack, ROOT, scratchFolder } from '../support/scratch.js';
import { checkDemo } from './demo.js';
import { checkDownload } from './download.js';
import { checkForm } from './form.js';
import { checkHydration } from './hydration.js';
import { checkLint } from './lint.js';
import { checkMocks } from './mocks.js';
import { checkNext } from './next.js';
import { checkReactNative } from './react-native.js';
import { checkReact } from './react.js';
import { withAppServer } from './serve-app.js';
import { checkSession } from './session.js';
import { checkSvelteKit } from './sveltekit.js';
import { checkUpload } from './upload.js';

const cwd = join(ROOT, 'spec/frameworks');
const node = (args, env) => run(process.execPath, args, { cwd, env: { ...process.env, ...env } });
const answerWithPath = ({ url }, response) =>
  response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify([url]));
const runBundle = file => withServer(answerWithPath, async url => assert.equal(await node([file, url]), '/users/7\n'));

const CHECKS = {
  next: () => checkNext(cwd),
  react: () => checkReact(cwd),
  demo: () => checkDemo(cwd),
  form: () => checkForm(cwd),
  hydration: () => checkHydration(cwd),
  lint: () => checkLint(cwd),
  session: () => checkSession(cwd),
  mocks: () => checkMocks(cwd),
  jest: () =>
    withServer(answerWithPath, url =>
      node(['node_modules/jest/bin/jest.js', '--config', 'jest/config.json'], { API_URL: url }),
    ),
  vitest: () =>
    withAppServer(url => node(['node_modules/vitest/vitest.mjs', 'run', '--root', 'vitest'], { API_URL: url })),
  'react-native': () => checkReactNative(cwd),
  sveltekit: () => checkSvelteKit(cwd),
  upload: () => checkUpload(cwd),
  download: () => checkDownload(cwd),
  opentelemetry: () => withServer(answerWithPath, url => node(['opentelemetry.js', url])),
  instrumented: () => withServer(answerWithPath, url => node(['instrumented.js', url])),

  async workerd() {
    const conditions = ['workerd', 'worker', 'browser'];
    const { outputFiles } = await build({
      entryPoints: [join(cwd, 'worker.js')],
      bundle: true,
      format: 'esm',
      conditions,
      write: false,
    });
    let [open, most] = [0, 0];
    const slowly = (request, response) => {
      if (request.url === '/hang') return;
      most = Math.max(most, ++open);
      setTimeout(() => (open--, answerWithPath(request, response)), 50);
    };
    await withServer(slowly, async url => {
      const script = outputFiles[0].text.replace('API_URL', JSON.stringify(url));
      const worker = new Miniflare({ modules: true, script, compatibilityDate: '2026-01-01', cf: false });
      const get = async path =>
        (await worker.dispatchFetch(`http://worker${path}`, { signal: AbortSignal.timeout(20_000) })).text();
      try {
        assert.deepEqual(await Promise.all(['/1', '/2', '/3', '/4'].map(get)), ['/1', '/2', '/3', '/4']);
        // This request ends while its send holds the one slot.
        assert.deepEqual([await get('/abandon'), await get('/5'), most], ['left', '/5', 1]);
      } finally {
        await worker.dispose();
      }
    });
  },

  async webpack() {
    const path = scratchFolder();
    const config = {
      mode: 'production',
      target: 'node20',
      entry: join(cwd, 'bundled.js'),
      output: { path, filename: 'main.js' },
    };
    const stats = await new Promise((resolve, reject) =>
      webpack(config, (error, result) => (error ? reject(error) : resolve(result))),
    );
    assert.ok(!stats.hasErrors(), stats.toString());
    writeFileSync(join(path, 'package.json'), '{}');
    await runBundle(join(path, 'main.js'));
  },

  async esbuild() {
    for (const [format, name] of Object.entries({ esm: 'main.mjs', cjs: 'main.cjs' })) {
      const outfile = join(scratchFolder(), name);
      await build({ entryPoints: [join(cwd, 'bundled.js')], bundle: true, platform: 'node', format, outfile });
      await runBundle(outfile);
    }
  },
};

await run('npm', ['install', '--no-save', '--prefer-offline', (await pack()).tarball], { cwd });
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS)) {
  await CHECKS[name]();
  console.log(`${name}: holds`);
}
