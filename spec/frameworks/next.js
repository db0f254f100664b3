import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as wait } from 'node:timers/promises';
import { withServer } from '../../docs/examples/with-server.js';
import { eventually, freePort, run } from '../support/programs.js';

/** Builds and starts the app in next-app, whose pages each show a number that the API raises with every request. */
export async function checkNext(folder) {
  const cwd = join(folder, 'next-app');
  const next = join(folder, 'node_modules/next/dist/bin/next');
  rmSync(join(cwd, '.next'), { recursive: true, force: true });
  let count = 0;
  const counter = (_request, response) =>
    response.writeHead(200, { 'content-type': 'application/json' }).end(`${++count}`);
  await withServer(counter, async url => {
    const env = { ...process.env, API_URL: url, NEXT_TELEMETRY_DISABLED: '1', NEXT_IGNORE_INCORRECT_LOCKFILE: '1' };
    await run(process.execPath, [next, 'build', '--no-lint'], { cwd, env });
    const port = await freePort();
    const server = spawn(process.execPath, [next, 'start', '-H', '127.0.0.1', '-p', port], {
      cwd,
      env,
      stdio: 'ignore',
    });
    const shown = async page => /<p>(\d+)<\/p>/.exec(await (await fetch(`http://127.0.0.1:${port}/${page}`)).text())[1];
    try {
      const cached = await eventually(() => shown('cached'));
      for (const page of ['fresh', 'own-fetch']) {
        assert.notEqual(await shown(page), await shown(page), `${page} is frozen`);
      }
      const before = await shown('revalidated');
      await wait(1100);
      await eventually(async () => assert.notEqual(await shown('revalidated'), before));
      assert.equal(await shown('cached'), cached);
    } finally {
      server.kill();
      await once(server, 'exit');
    }
  });
}
