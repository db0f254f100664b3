// Compiles a call for every operation of five documents, and sends it to express-openapi-validator. Argument: <folder>.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transformSync } from 'esbuild';
import express from 'express';
import { middleware } from 'express-openapi-validator';
import { withServer } from '../../docs/examples/with-server.js';
import { compile, FIVE, FOLDER, generate } from './generator.js';
import { madeUpCalls, ourCall } from './made-up-calls.js';
import { printTable } from './measure.js';

const [folder, only = ''] = process.argv.slice(2);

/** The validator refuses a `nullable` that has no `type` beside it. Responses are not checked, and would only slow it. */
function simplified(key, value) {
  if (key === 'responses' && Object.keys(value).some(status => /^(\d{3}|default)$/.test(status))) return {};
  return value?.nullable !== undefined && !value.type ? { ...value, nullable: undefined } : value;
}

/** The validator's router reads a colon as a parameter. */
const withoutColons = url => url.replace(/^[^?]*/, path => path.replaceAll(':', '~'));

/** Only what one path needs, since the validator compiles all that it is given. */
function documentFor({ openapi, info, paths, components }, path) {
  const part = JSON.parse(JSON.stringify({ openapi, info, paths: { [withoutColons(path)]: paths[path] } }, simplified));
  const texts = [JSON.stringify(part)];
  part.components = {};
  for (const text of texts) {
    for (const [, kind, name] of text.matchAll(/"#\/components\/(\w+)\/([^"/]+)/g)) {
      if ((part.components[kind] ??= {})[name]) continue;
      texts.push(JSON.stringify(components[kind][name], simplified));
      part.components[kind][name] = JSON.parse(texts.at(-1));
    }
  }
  return part;
}

/** Checks each request against the path that `current` names, as several of Google's paths have one shape. */
function validatorFor(document, current) {
  const settings = {
    validateApiSpec: false,
    validateSecurity: false,
    validateFormats: false,
    validateRequests: { coerceTypes: true },
  };
  const answer = (response, verdict) => response.set('verdict', encodeURIComponent(verdict.slice(0, 300))).end();
  return (request, response) => {
    request.url = withoutColons(request.url);
    express()
      .use(express.json({ type: ['json', '+json'], strict: false }), express.urlencoded({ extended: true }))
      .use(middleware({ apiSpec: documentFor(document, current.path), ...settings }))
      .use(({ openapi, path }) => answer(response, openapi?.openApiRoute ? path : 'no such route'))
      .use((error, _request, _response, next) => (response.headersSent ? next(error) : answer(response, error.message)))
      .handle(request, response);
  };
}

async function check(name, index) {
  const { text } = await generate(join(folder, name));
  const document = JSON.parse(readFileSync(join(folder, name), 'utf8'));
  const calls = madeUpCalls(document, text);
  const source = [
    `import { createClient } from './client${index}.js'; export const calls = (api: ReturnType<typeof make>) => [`,
    ...calls.map(call => `async (): Promise<unknown> => await ${ourCall(call)},`),
    ']; export const make = (base: string) => createClient(base, { retry: false });',
  ].join('\n');
  for (const [file, code] of [
    [`client${index}`, text],
    [`calls${index}`, source],
  ]) {
    writeFileSync(join(FOLDER, `${file}.ts`), code);
    writeFileSync(join(FOLDER, `${file}.js`), transformSync(code, { loader: 'ts' }).code);
  }
  const uncompiled = new Map(
    compile(join(FOLDER, `calls${index}.ts`)).errors.map(error => [calls[/\((\d+),/.exec(error)[1] - 2].name, error]),
  );
  for (const [operation, error] of uncompiled) {
    console.log(`${name}: ${operation} does not compile: ${error.replace(/.*error |\s+(?= )/g, '').slice(0, 300)}`);
  }
  const made = await import(pathToFileURL(join(FOLDER, `calls${index}.js`)));
  let valid = 0;
  const current = {};
  await withServer(validatorFor(document, current), async url => {
    const verdict = async (request, next) =>
      Response.json(decodeURIComponent((await next(request)).headers.get('verdict')));
    for (const [position, send] of made.calls(made.make(url)._USE(verdict)).entries()) {
      const { name: operation, path, ids } = calls[position];
      current.path = path;
      const expected = path.replace(/\{(.*?)\}/g, (_, id) => encodeURIComponent(ids[id])).replaceAll(':', '~');
      const result = await send().catch(error => error);
      // A documented file is bytes, whatever its label.
      const outcome = result instanceof Uint8Array ? JSON.parse(Buffer.from(result)) : result;
      if (outcome === expected) valid++;
      else console.log(`${name}: ${operation} is refused: ${outcome}`);
    }
  });
  return [name, calls.length, calls.length - uncompiled.size, valid];
}

const rows = [];
for (const [index, name] of FIVE.entries()) if (name.includes(only)) rows.push(await check(name, index));
printTable(['Document', 'Operations', 'Compile', 'Valid'], rows);
