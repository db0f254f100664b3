// npm run test:backends: clients generated from live servers call every operation. Arguments pick the checks.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { parse } from 'yaml';
import { judgeSamples } from '../support/judged-samples.js';
import { freePort, run, withPrograms } from '../support/programs.js';
import { pack, ROOT } from '../support/scratch.js';

const cwd = join(ROOT, 'spec/backends');
/** Debian's own, which sees Debian's packages. */
const PYTHON = '/usr/bin/python3';
const env = { ...process.env, PYTHONDONTWRITEBYTECODE: '1' };
const node = (...args) => run(process.execPath, args, { cwd });
const tsc = (...args) => node(join(ROOT, 'node_modules/typescript/bin/tsc'), ...args);
const STRICT = '--strict --exactOptionalPropertyTypes --skipLibCheck --module nodenext --target es2022 --types node';

/** Ajv judges each of the mock's samples by the server's own document. */
async function checkSamples(name, built, documentUrl, contract) {
  if (!/fastapi|django|nest/.test(name)) return;
  const { mock } = await import('awaitpoint/testing');
  const { createClient } = await import(`${built}/generated/${name}.js`);
  const document = parse(await (await fetch(documentUrl)).text());
  for (const seed of [undefined, 1]) {
    const verdicts = judgeSamples(document, createClient(), mock({ contract, seed, global: false }));
    assert.deepEqual([verdicts.length, verdicts.filter(({ problem }) => problem)], [contract.operations.length, []]);
  }
}

/** `expected` is the drift of the calls as they are, and `drifted` that of its careless change. */
async function checkBackend(name, command, documentPath, { expected = [], drifted }) {
  const port = await freePort();
  const use = async () => {
    const outputs = ['-o', `generated/${name}.ts`, '--contract', `generated/${name}.contract.ts`];
    await node('node_modules/.bin/awaitpoint', 'generate', `http://127.0.0.1:${port}${documentPath}`, ...outputs);
    // A folder for each run, since a module is imported only once.
    const built = `./generated/built/${port}`;
    await tsc(`${name}/calls.ts`, outputs[3], ...STRICT.split(' '), '--rootDir', '.', '--outDir', built);
    const { conform } = await import('awaitpoint/contract');
    const { contract } = await import(`${built}/generated/${name}.contract.js`);
    const { callAll } = await import(`${built}/${name}/calls.js`);
    const [drifts, called] = [[], new Set()];
    const watch = conform(contract, {
      onDrift: ({ method, path, side, pointer }) => drifts.push(`${method} ${path} ${side} ${pointer}`),
    });
    const note = ({ method, url }) => called.add(`${method} ${new URL(url).pathname.replace(/\d+|true/g, '{}')}`);
    const drift = await callAll({ ...watch, hop: (request, next) => (note(request), next(request)) });
    await checkSamples(name, built, `http://127.0.0.1:${port}${documentPath}`, contract);
    assert.deepEqual(called, new Set(contract.operations.map(([key]) => key.replace(/\{.*?\}/g, '{}'))));
    assert.deepEqual(drifts.splice(0), expected);
    await drift();
    assert.deepEqual(
      drifts.sort(),
      drifted[1].map(pointer => `GET ${drifted[0]} reply ${pointer}`),
    );
  };
  await withPrograms([command(port)], [port], use, { cwd, env });
}

const script = name => port => [process.execPath, `${name}/server.js`, port];

// The one request that each check of a validation error gets wrong on purpose is drift too, where the document says so.
const CHECKS = {
  fastapi: () =>
    checkBackend(
      'fastapi',
      port => [PYTHON, '-m', 'uvicorn', '--app-dir', 'fastapi', '--port', port, 'main:app'],
      '/openapi.json',
      {
        expected: ['POST /books request /title'],
        drifted: ['/books/{book_id}', ['/id', '/published', '/title']],
      },
    ),
  django: () =>
    checkBackend('django', port => [PYTHON, 'django/shop.py', port], '/schema/', {
      expected: ['POST /products/ request /price'],
      drifted: ['/products/{id}/', ['/id', '/name', '/price']],
    }),
  async nest() {
    await tsc('-p', 'nest');
    await checkBackend('nest', port => [process.execPath, 'generated/nest-server/main.js', port], '/api-json', {
      drifted: ['/pets/{id}', ['/born', '/id', '/name']],
    });
  },
  elysia: () => checkBackend('elysia', script('elysia'), '/openapi/json', { drifted: ['/notes/{id}', ['/state']] }),
  async hono() {
    // It writes no discriminator for a union that may be null, so a fish is taken for a cat that is wrong twice.
    const drifted = ['/homes/{id}', ['/pet/kind', '/pet/lives', '/phone']];
    for (const version of ['/3.0', '/3.1']) await checkBackend('hono', script('hono'), version, { drifted });
  },
  orpc: () => checkBackend('orpc', script('orpc'), '/openapi.json', { drifted: ['/jobs/{id}', ['/at']] }),
  async typespec() {
    await node('node_modules/.bin/tsp', 'compile', 'typespec');
    await checkBackend('typespec', script('typespec'), '/openapi.yaml', { drifted: ['/pets/{id}', ['/tricks']] });
  },
  oauth: async () => (await import('./oauth.js')).checkOAuth(),
  pino: async () => (await import('./oauth.js')).checkPino(),
};

await run('npm', ['install', '--no-save', '--prefer-offline', (await pack()).tarball], { cwd });
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS)) {
  await CHECKS[name]();
  console.log(`${name}: holds`);
}
