import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { delimiter, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as wait } from 'node:timers/promises';

/** Runs a program to its end without blocking this process's servers. A failure rejects with its output. */
export async function run(command, args, { input = '', ...options } = {}) {
  const child = spawn(command, args, { timeout: 600_000, ...options });
  child.stdin.on('error', () => undefined).end(input);
  const exit = new Promise((resolve, reject) => child.on('close', resolve).on('error', reject));
  const [code, output, errors] = await Promise.all([exit, text(child.stdout), text(child.stderr)]);
  if (code !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${output}${errors}`);
  return output;
}

export const BROWSER_FLAGS = ['--disable-background-networking', '--disable-component-update', '--disable-quic'];

export function onPath(name) {
  const found = [...process.env.PATH.split(delimiter), '/usr/sbin'].map(folder => join(folder, name)).find(existsSync);
  if (!found) throw new Error(`${name} is missing: .ci/run lists the packages to install`);
  return found;
}

/** The system may offer a port again before the program that was given it has started to listen. */
const givenPorts = new Set();

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  if (givenPorts.has(port)) return freePort();
  givenPorts.add(port);
  return String(port);
}

/** Tries until `check` no longer throws, for up to about 30 s. */
export async function eventually(check) {
  for (let tries = 0; ; tries++) {
    try {
      return await check();
    } catch (error) {
      if (tries === 300) throw error;
      await wait(100);
    }
  }
}

async function knock(port) {
  const socket = connect(port, '127.0.0.1');
  await once(socket, 'connect').finally(() => socket.destroy());
}

/** Runs servers, each a name and its arguments, for as long as `use` runs. None starts unless all are installed. */
export async function withPrograms(programs, ports, use, options = {}) {
  const paths = programs.map(([name]) => (name.includes('/') ? name : onPath(name)));
  const children = programs.map(([, ...args], index) =>
    spawn(paths[index], args, { stdio: ['ignore', 'ignore', 'pipe'], ...options }),
  );
  const ends = children.map(child => new Promise(resolve => child.on('exit', resolve).on('error', resolve)));
  const stop = () => children.forEach(child => child.kill());
  let errors = '';
  for (const child of children) child.stderr.on('data', chunk => (errors += chunk));
  process.on('exit', stop);
  try {
    for (const port of ports) {
      await eventually(() => knock(port)).catch(cause => Promise.reject(new Error(errors, { cause })));
    }
    return await use();
  } finally {
    stop();
    await Promise.all(ends);
    process.off('exit', stop);
  }
}
