import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { withoutQuery } from '../errors.js';
import { isHttp, parseUrl } from '../request/base.js';
import { mergeHeaders } from '../request/headers.js';
import type { Plain } from '../util/guards.js';
import { checkModule, writeModules } from './output.js';
import { DocumentError, refuse } from './read/document.js';
import { generate, type Generated, type Settings } from './generate.js';

const HELP = `Usage: awaitpoint generate <file or URL> [-o <module.ts>] [options]

Writes a typed client for a Swagger 2.0 or an OpenAPI 3.0, 3.1 or 3.2 document, in JSON or YAML.

  -o, --output <file>         the TypeScript module to write. Without it, the module is printed
      --contract <file>       also write the document's schemas, for conform() and mock()
      --check                 write nothing, and fail if a module is out of date
      --only <tag or /path>   keep only these operations. May be repeated
      --header 'name: value'  for the download, on the document's own origin. May be repeated
      --bigint                give an int64 that a number would round as a bigint
      --strict-defaults       do not take a result's field for present because it has a default
      --allow-remote          follow references to URLs that are not on the document's own origin
      --all-notes             print every note, and not only the first ten
  -h, --help                  show this
  -v, --version               show the version`;

const OPTIONS = {
  output: { type: 'string', short: 'o' },
  contract: { type: 'string' },
  check: { type: 'boolean' },
  only: { type: 'string', multiple: true },
  header: { type: 'string', multiple: true },
  bigint: { type: 'boolean' },
  'strict-defaults': { type: 'boolean' },
  'allow-remote': { type: 'boolean' },
  'all-notes': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

const MAX_NOTES = 10;

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** A document's text must not reach the terminal as its control codes. */
const report = (text: string): void => console.error(text.replace(/\p{Cc}/gu, ' '));

/** No message quotes one, since it is likely to hold a secret. */
function parseHeaders(lines: readonly string[]): Record<string, string> {
  const pairs = lines.map(
    line => /^([^:]*):(.*)$/s.exec(line)?.slice(1) ?? refuse('--header', "must be written 'name: value'"),
  );
  try {
    return mergeHeaders({}, pairs) as Record<string, string>;
  } catch {
    return refuse('--header', 'must have a name with no space, and a value of plain text on one line');
  }
}

function locate(source: string): URL {
  if (/^(https?|file):\/\//i.test(source)) return parseUrl(source) ?? refuse('The URL', 'is not valid');
  if (
    /^(localhost\b|[\w.-]{2,}:\d+(\/|$)|\d+(\.\d+){3}\/|\[[\da-f:]+\]|[\w-]+(\.[\w-]+)*\.(com|org|net|io|dev|test)\/)/i.test(
      source,
    ) &&
    !existsSync(source)
  ) {
    refuse(withoutQuery(source), 'is no file, and a URL needs its scheme: start it with http:// or https://');
  }
  return pathToFileURL(source);
}

async function generateFrom(source: string, settings: Settings): Promise<Generated> {
  const url = locate(source);
  if (!isHttp(url) && Object.keys(settings.headers ?? {}).length) {
    refuse('--header', 'is for a document that is downloaded');
  }
  try {
    return await generate(url, settings);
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
  const { output, contract, check, only, bigint } = values;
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
  const paths = [output, contract].filter(path => path !== undefined);
  for (const path of paths) {
    if (!path || /\.(d\.[cm]?ts|[cm]?js|json|ya?ml)$/i.test(path) || resolve(path) === resolve(source)) {
      refuse(path || '-o', 'the module holds TypeScript code, so name it like shop.ts');
    }
  }
  if (output && contract && resolve(output) === resolve(contract)) refuse('--contract', 'needs a file of its own');
  const generated = await generateFrom(source, {
    only,
    hasContract: !!contract,
    bigint,
    strictDefaults: values['strict-defaults'],
    allowsRemote: values['allow-remote'],
    headers: parseHeaders(values.header ?? []),
  });
  const { text, operations, schemas, notes } = generated;
  const modules = paths.map(path => ({ path, text: path === output ? text : generated.contract() }));
  if (check) {
    for (const each of modules) await checkModule(each, !generated.hasOwnOrigin);
    return console.log(`${paths.join(' and ')} ${paths.length > 1 ? 'are' : 'is'} up to date`);
  }
  await writeModules(modules);
  if (output) {
    console.log(`Wrote ${paths.join(' and ')}: ${counted(operations, 'operation')} and ${counted(schemas, 'schema')}`);
  } else process.stdout.write(text);
  const shown = values['all-notes'] ? notes : notes.slice(0, MAX_NOTES);
  for (const note of shown) report(`Note: ${note}`);
  if (notes.length > shown.length) {
    report(`There are ${notes.length - shown.length} more such notes: --all-notes prints them`);
  }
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
