import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { run } from './programs.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** A folder outside the checkout, removed when the process ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'awaitpoint-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export async function pack() {
  const folder = scratchFolder();
  const output = await run('npm', ['pack', '--json', '--foreground-scripts=false', '--pack-destination', folder], {
    cwd: ROOT,
  });
  const [{ filename, files }] = Object.values(JSON.parse(output));
  return { tarball: join(folder, filename), files: files.map(file => file.path) };
}

/** A new project with `packages` installed. */
export async function scratchProject(type, ...packages) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ private: true, type }));
  await run('npm', ['install', '--prefer-offline', ...packages], { cwd });
  return cwd;
}
