import assert from 'node:assert/strict';
import { join } from 'node:path';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { withServer } from '../../docs/examples/with-server.js';
import { withPage } from '../support/browser.js';
import { run } from '../support/programs.js';

const JEST = { testMatch: ['<rootDir>/jest.test.*js'], transform: {}, rootDir: 'mocks' };
const RUNNERS = [
  ['--experimental-vm-modules', 'node_modules/jest/bin/jest.js', '--config', JSON.stringify(JEST)],
  ['node_modules/vitest/vitest.mjs', 'run', '--root', 'mocks', 'vitest.test'],
  ['--test', 'mocks/node.test.js'],
];

const SET_UP = {
  testMatch: ['<rootDir>/caught.cases.js'],
  transform: {},
  rootDir: 'mocks',
  setupFilesAfterEnv: ['<rootDir>/setup.js'],
};

/** Under the manual's set-up file, only the test whose request had no rule fails, though its app caught the error. */
async function checkSetUp(cwd) {
  for (const args of [
    ['--experimental-vm-modules', 'node_modules/jest/bin/jest.js', '--config', JSON.stringify(SET_UP)],
    ['node_modules/vitest/vitest.mjs', 'run', '--root', 'mocks', '--config', 'setup.config.js'],
  ]) {
    const running = run(process.execPath, args, { cwd, env: { ...process.env, NO_COLOR: '1', FORCE_COLOR: '0' } });
    await assert.rejects(
      running,
      ({ message }) => /1 failed\W+2 passed/.test(message) && /has no mock rule/.test(message),
    );
  }
}

/** The same tests in each runner, beside a server that must hear nothing. */
export async function checkMocks(cwd) {
  const heard = [];
  const listening = ({ url }, response) => (heard.push(url), response.end());
  await withServer(listening, async url => {
    for (const args of RUNNERS) await run(process.execPath, args, { cwd, env: { ...process.env, API_URL: url } });
    const { outputFiles } = await build({ entryPoints: [join(cwd, 'mocks/page.js')], bundle: true, write: false });
    await withPage(chromium, async page => {
      await page.addScriptTag({ content: outputFiles[0].text });
      assert.equal(await page.evaluate(base => globalThis.runCases(base), url), 7);
    });
  });
  assert.deepEqual(heard, []);
  await checkSetUp(cwd);
}
