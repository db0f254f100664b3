// Metro bundles an app for iOS, which then runs with none of Node.js's globals: on V8 against a real server, and on Hermes.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { run } from '../support/programs.js';
import { scratchFolder } from '../support/scratch.js';
import { withAppServer } from './serve-app.js';

const require = createRequire(import.meta.url);

async function bundle(cwd) {
  const { getDefaultConfig, mergeConfig } = require('@react-native/metro-config');
  const config = mergeConfig(getDefaultConfig(cwd), {
    watchFolders: [cwd],
    cacheStores: [],
    reporter: { update() {} },
    resolver: { useWatchman: false },
    // The rest of React Native's start-up needs a screen.
    serializer: { getModulesRunBeforeMainModule: () => [] },
  });
  const entry = 'react-native/app.js';
  const customTransformOptions = { unstable_transformProfile: 'hermes-stable' };
  return (
    await require('metro').runBuild(config, {
      entry,
      platform: 'ios',
      dev: false,
      minify: false,
      customTransformOptions,
    })
  ).code;
}

async function wire({ method, url, headers, body }) {
  const response = await fetch(url, { method, headers, body: body || undefined }).catch(() => undefined);
  return (
    response && { status: response.status, headers: Object.fromEntries(response.headers), body: await response.text() }
  );
}

export async function checkReactNative(cwd) {
  const code = await bundle(cwd);
  assert.doesNotMatch(code, /node-fetch|["']node:http/);
  await withAppServer(async API_URL => {
    const outcome = await new Promise(print =>
      runInNewContext(code, { API_URL, wire, print, console, setTimeout, clearTimeout }),
    );
    assert.match(outcome, /^\d+ cases hold$/);
  });
  const file = join(scratchFolder(), 'app.js');
  writeFileSync(file, `var API_URL = 'http://api.test';\n${code}`);
  const folder = { darwin: 'osx-bin', linux: 'linux64-bin' }[process.platform];
  assert.match(
    await run(join(cwd, 'node_modules/hermes-engine-cli', folder, 'hermes'), ['-w', file]),
    /^\d+ cases hold\n$/,
  );
}
