import { fork, spawn } from 'node:child_process';
import { once } from 'node:events';
import { withServer } from './with-server.js';

/** Runs redis-server on a free loopback port for as long as `use` runs. */
export async function withRedis(use) {
  let port;
  await withServer(undefined, url => (port = new URL(url).port));
  const redis = spawn('redis-server', ['--bind', '127.0.0.1', '--port', port, '--save', '']);
  await once(redis, 'spawn');
  try {
    for await (const output of redis.stdout.iterator({ destroyOnReturn: false })) {
      if (output.includes('Ready to accept')) return await use(port);
    }
    throw new Error('redis-server did not start');
  } finally {
    redis.kill();
  }
}

/** Runs the current program again, as a worker. */
export async function runWorker(...args) {
  const [code] = await once(fork(process.argv[1], args), 'exit');
  if (code !== 0) throw new Error('A worker failed');
}
