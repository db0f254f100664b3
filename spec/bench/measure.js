import { fork } from 'node:child_process';
import { cpus } from 'node:os';

export const median = values => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median of the ratios within each round, so that a slow moment of the machine cancels out. */
export const pairedRatio = (these, those) => median(these.map((value, round) => value / those[round]));

export const machine = () => `Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model.trim()}`;

export function printTable(titles, rows) {
  for (const cells of [titles, titles.map(() => '---'), ...rows]) console.log(`| ${cells.join(' | ')} |`);
}

export const nextMessage = child =>
  new Promise((resolve, reject) => {
    const fail = code => reject(new Error(`${child.spawnargs.join(' ')} exited with ${code}`));
    child.once('exit', fail).once('message', message => (child.off('exit', fail), resolve(message)));
  });

/** Forks a script of this folder, and waits for its first message. It exits when disconnected. */
export async function start(script, ...args) {
  const child = fork(new URL(script, import.meta.url), args);
  return { child, greeting: await nextMessage(child), ask: question => (child.send(question), nextMessage(child)) };
}
