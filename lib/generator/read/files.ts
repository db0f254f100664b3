import { createReadStream } from 'node:fs';
import { decodeLoosely, decodeStrictly, markedEncoding, UTF8 } from '../../reply/charset.js';
import { isHttp, parseUrl } from '../../request/base.js';
import { joined } from '../../util/bytes.js';
import { isString, type Plain } from '../../util/guards.js';
import { DocumentError, refuse } from './document.js';

const MAX_FILE_BYTES = 128 * 2 ** 20;
const DOWNLOAD_MS = 60_000;
const MAX_DOWNLOAD_REDIRECTS = 10;

const NEEDS_SIGN_IN = "give a credential with --header 'name: value'";
const USUAL_ADDRESSES =
  'the document is usually at /openapi.json (FastAPI), /api-json or /docs-json (NestJS), /api/schema/ (Django), /v3/api-docs (Spring), or /openapi/v1.json or /swagger/v1/swagger.json (ASP.NET)';

async function readAtMost(chunks: AsyncIterable<Uint8Array> | Uint8Array[], name: string): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > MAX_FILE_BYTES) refuse(name, `is larger than ${MAX_FILE_BYTES / 2 ** 20} MiB`);
    parts.push(chunk);
  }
  return joined(parts);
}

/** What a download may do. */
export interface Download {
  /** Judges each redirect, and may throw. */
  admit(url: URL): void;
  headersFor(url: URL): Record<string, string>;
}

async function download(first: URL, name: string, rules: Download): Promise<{ url: URL; bytes: Uint8Array }> {
  const signal = AbortSignal.timeout(DOWNLOAD_MS);
  for (let url = first, count = 0; count <= MAX_DOWNLOAD_REDIRECTS; count++) {
    const response = await fetch(url, { redirect: 'manual', signal, headers: rules.headersFor(url) });
    if (response.ok) return { url, bytes: await readAtMost(response.body ?? [], name) };
    await response.body?.cancel();
    const location = response.status < 400 && response.headers.get('location');
    const target = location ? parseUrl(location, url) : undefined;
    const advice = { 401: NEEDS_SIGN_IN, 403: NEEDS_SIGN_IN, 404: USUAL_ADDRESSES }[response.status];
    if (!isHttp(target)) {
      refuse(name, `the server answered ${response.status} ${response.statusText}${advice ? `: ${advice}` : ''}`);
    }
    rules.admit(target);
    url = target;
  }
  return refuse(name, `was redirected more than ${MAX_DOWNLOAD_REDIRECTS} times`);
}

function decodeDocument(bytes: Uint8Array, name: string): string {
  // A document starts with an ASCII character, which in UTF-16 has a zero byte.
  const unmarked = bytes[0] === 0 ? 'utf-16be' : bytes[1] === 0 ? 'utf-16le' : UTF8;
  const encoding = markedEncoding(bytes) ?? unmarked;
  const text = decodeStrictly(bytes, encoding);
  if (text !== undefined && !text.startsWith('\0')) return text;
  const line = decodeLoosely(bytes, encoding).split('\ufffd', 1).join().split('\n').length;
  return refuse(`${name}:${line}`, `is not valid ${encoding.toUpperCase()}: save the file as UTF-8`);
}

async function parseDocument(text: string, name: string): Promise<unknown> {
  try {
    return JSON.parse(text);
  } catch (error) {
    if (/^\s*</.test(text)) refuse(name, `is a web page, and not an OpenAPI document: ${USUAL_ADDRESSES}`);
    if (/^\s*\/[/*]/.test(text)) refuse(`${name}:1`, 'starts with a comment, which JSON cannot have: remove it');
    const position = /^\s*\{\s*"/.test(text) && /position (\d+)/.exec((error as Error).message)?.[1];
    if (position && !/\.ya?ml$/i.test(name)) {
      const lines = text.slice(0, +position).split('\n');
      refuse(`${name}:${lines.length}:${(lines.at(-1)?.length ?? 0) + 1}`, (error as Error).message);
    }
    // The YAML parser takes long to load, and also finds the place of what JSON.parse does not.
    return (await import('./yaml.js')).parseYaml(text, name);
  }
}

/** A file or a URL as data, with the URL that answered. `name` is what messages call it. */
export async function readDocument(given: URL, name: string, rules: Download): Promise<{ url: URL; data: unknown }> {
  let read: { url: URL; bytes: Uint8Array };
  try {
    read =
      given.protocol === 'file:'
        ? { url: given, bytes: await readAtMost(createReadStream(given, { highWaterMark: 2 ** 22 }), name) }
        : await download(given, name, rules);
  } catch (error) {
    if (error instanceof DocumentError) throw error;
    const { message, cause } = error as Error;
    const code = (cause as Plain | undefined)?.code;
    return refuse(name, `cannot be read: ${isString(code) ? code : message.replace(/\?\S*|\/\/[^/\s]*@/g, '')}`);
  }
  return { url: read.url, data: await parseDocument(decodeDocument(read.bytes, name), name) };
}
