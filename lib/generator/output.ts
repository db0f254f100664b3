import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { CONTRACT_VERSION } from '../openapi/contract-format.js';
import { TABLE_VERSION } from '../openapi/table.js';
import type { Plain } from '../util/guards.js';
import { noop } from '../util/noop.js';
import { refuse } from './read/document.js';

export interface Module {
  readonly path: string;
  readonly text: string;
}

/** No module is replaced until all are on the disk, so a reader never sees half of one, even if the disk fills up. */
export async function writeModules(modules: readonly Module[]): Promise<void> {
  const draftOf = (path: string): string => `${path}.${process.pid}.tmp`;
  let current = '';
  try {
    for (const { path, text } of modules) {
      await mkdir(dirname((current = path)), { recursive: true });
      await writeFile(draftOf(path), text);
    }
    for (const { path } of modules.toReversed()) await rename(draftOf((current = path)), path);
  } catch (error) {
    for (const { path } of modules) await rm(draftOf(path), { force: true }).catch(noop);
    refuse(current, `cannot be written: ${String((error as Plain).code)}`);
  }
}

const withoutOrigin = (text: string): string =>
  text.replace(/^( {2}base: ")https?:\/\/[^/"]*/m, '$1').replace(/^ {2}base: "\/?",\n/m, '');

/** With `ignoresOrigin`, the same document by another address, or from a file, gives the same module. */
export async function checkModule({ path, text }: Module, ignoresOrigin: boolean): Promise<void> {
  // Git may have changed its line ends.
  const current = (await readFile(path, 'utf8').catch(() => '')).replaceAll('\r\n', '\n');
  if (ignoresOrigin ? withoutOrigin(current) === withoutOrigin(text) : current === text) return;
  const [, isClient, version] = /(?:(defineClient\()|conform>\[0\] = )\{\n {2}version: (\d+)/.exec(current) ?? [];
  const problem =
    Number(version) < (isClient ? TABLE_VERSION : CONTRACT_VERSION)
      ? `still works, but its format (version ${version}) is older than this command's`
      : 'is out of date';
  refuse(path, `${problem}: run the command without --check`);
}
