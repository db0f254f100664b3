import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { isHttp, parseUrl } from '../request/base.js';
import type { Plain } from '../util/guards.js';
import { noop } from '../util/noop.js';
import { DocumentError, refuse } from './read/document.js';
import { generate, type Generated } from './generate.js';

const HELP = `Usage: awaitpoint generate <file or URL> [-o <module.ts>] [--check] [--allow-remote]

Writes a typed client for a Swagger 2.0, OpenAPI 3.0 or OpenAPI 3.1 document, in JSON or YAML.

  -o, --output <file>  the TypeScript module to write. Without it, the module is printed
      --check          write nothing, and fail if the module is out of date
      --allow-remote   follow references to URLs that are not on the document's own origin
  -h, --help           show this
  -v, --version        show the version`;

const OPTIONS = {
  output: { type: 'string', short: 'o' },
  check: { type: 'boolean' },
  'allow-remote': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

const MAX_NOTES = 10;

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** A document's text must not reach the terminal as its control codes. */
const report = (text: string): void => console.error(text.replace(/\p{Cc}/gu, ' '));

/** A reader never sees half a module, even if the disk fills up. */
async function writeWhole(path: string, text: string): Promise<void> {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(draft, text);
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true }).catch(noop);
    refuse(path, `cannot be written: ${String((error as Plain).code)}`);
  }
}

async function generateFrom(source: string, allowsRemote: boolean): Promise<Generated> {
  const url = /^(https?|file):\/\//i.test(source)
    ? (parseUrl(source) ?? refuse('The URL', 'is not valid'))
    : pathToFileURL(source);
  try {
    return await generate(url, allowsRemote);
  } catch (error) {
    const name = isHttp(url) ? url.origin + url.pathname : source;
    if (error instanceof RangeError) refuse(name, `is too large or too deeply nested (${error.message})`);
    // A place in the first file is only a pointer.
    throw error instanceof DocumentError && error.message.startsWith('#')
      ? new DocumentError(name + error.message)
      : error;
  }
}

async function runCommand(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const { output, check } = values;
  const [command, source, ...extra] = positionals;
  if (values.help) return console.log(HELP);
  if (values.version) {
    return console.log(
      (JSON.parse(await readFile(new URL('../../package.json', import.meta.url), 'utf8')) as Plain).version,
    );
  }
  if (command !== 'generate' || !source || extra.length) {
    refuse('Usage', 'awaitpoint generate <file or URL> -o <module.ts>. See --help');
  }
  if (check && !output) refuse('--check', 'needs -o, the module to compare with');
  if (output && (/\.(d\.[cm]?ts|[cm]?js|json|ya?ml)$/i.test(output) || resolve(output) === resolve(source))) {
    refuse(output, 'the module holds TypeScript code, so name it like shop.ts');
  }
  const { text, operations, schemas, notes } = await generateFrom(source, !!values['allow-remote']);
  if (!output) process.stdout.write(text);
  else if (check) {
    const current = await readFile(output, 'utf8').catch(() => '');
    // Git may have changed its line ends.
    if (current.replaceAll('\r\n', '\n') !== text) refuse(output, 'is out of date: run the command without --check');
    return console.log(`${output} is up to date`);
  } else {
    await writeWhole(output, text);
    console.log(`Wrote ${output}: ${counted(operations, 'operation')} and ${counted(schemas, 'schema')}`);
  }
  for (const note of notes.slice(0, MAX_NOTES)) report(`Note: ${note}`);
  if (notes.length > MAX_NOTES) report(`There are ${notes.length - MAX_NOTES} more such notes`);
}

/** Gives the exit code. */
export async function main(args: string[]): Promise<number> {
  try {
    await runCommand(args);
    return 0;
  } catch (error) {
    if (!(error instanceof DocumentError) && !String((error as Plain).code).startsWith('ERR_PARSE_ARGS')) throw error;
    report((error as Error).message);
    return 1;
  }
}
