import { spawn } from 'node:child_process';
import { text } from 'node:stream/consumers';

/** Runs a program to its end without blocking this process's servers. A failure rejects with its output. */
export async function run(command, args, { input = '', ...options } = {}) {
  const child = spawn(command, args, { timeout: 600_000, ...options });
  child.stdin.on('error', () => undefined).end(input);
  const exit = new Promise((resolve, reject) => child.on('close', resolve).on('error', reject));
  const [code, output, errors] = await Promise.all([exit, text(child.stdout), text(child.stderr)]);
  if (code !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${output}${errors}`);
  return output;
}
