import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { afterAll, beforeEach, expect, jest } from '@jest/globals';
import { main } from '../../lib/generator/command.js';

/** Runs the command in this process, in a folder that is emptied before each test. */
export function generatorIn(folder) {
  const output = join(folder, 'client.ts');
  const [log, errors] = ['log', 'error'].map(name => jest.spyOn(console, name).mockImplementation(() => undefined));
  const empty = () => rmSync(folder, { recursive: true, force: true });
  let modules = 0;

  beforeEach(() => {
    empty();
    jest.clearAllMocks();
  });
  afterAll(empty);

  function save(name, content) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(
      join(folder, name),
      typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
    );
    return join(folder, name);
  }

  /** The module's text, or the message of a failure, after which there must be no module. */
  async function outcomeOf(source, ...flags) {
    if ((await main(['generate', source, '-o', output, ...flags])) === 0) return readFileSync(output, 'utf8');
    expect(existsSync(output)).toBe(false);
    return errors.mock.calls.at(-1)[0];
  }

  /** The exports of a document's module and of its contract. */
  async function load(document, ...flags) {
    const [client, contract] = ['client', 'contract'].map(name => resolve(folder, `${name}-${modules++}.ts`));
    const source = save('loaded.json', { openapi: '3.2.0', servers: [{ url: 'http://127.0.0.1:1' }], ...document });
    if (await main(['generate', source, '-o', client, '--contract', contract, ...flags])) {
      throw new Error(errors.mock.calls.at(-1)[0]);
    }
    return { ...(await import(client)), ...(await import(contract)) };
  }

  return { output, log, errors, save, outcomeOf, load };
}
