import { catalogOf } from '../contract/catalog.js';
import type { AnyNode } from '../index.js';
import type { Contract } from '../openapi/contract-format.js';
import { MOCK, type Transport } from '../transports/transport.js';
import { isPlain } from '../util/guards.js';
import { misuse } from '../util/misuse.js';
import { A_BOOLEAN, checkSettings } from '../util/rules.js';
import { fetchOf, transportOf } from './doors.js';
import { Pattern } from './pattern.js';
import { ruleFor } from './rules.js';
import { Server } from './server.js';
import type { MockServer } from './types.js';

const slot = globalThis as { [MOCK]?: Transport & { readonly madeAt: string } };

/** The line that called `mock`, where the engine tells. */
const callerOf = ({ stack = '' }: Error): string =>
  stack
    .split('\n')
    .filter(line => /:\d+/.test(line))[1]
    ?.trim() ?? '';

/**
 * Answers in the network's place for every `createApi` node, until `restore()`. With `global: false`, only its `fetch`
 * does. With `contract`, the document answers where no rule does, and checks both sides.
 * @example
 * using server = mock();
 * server.on(shop.orders(7)).reply({ id: 7, sku: 'a1' });
 */
export function mock(settings: { global?: boolean | undefined; contract?: Contract | undefined } = {}): MockServer {
  checkSettings('mock', settings, { global: A_BOOLEAN, contract: ['the export of a --contract module', isPlain] });
  const { global: isGlobal = true, contract } = settings;
  const server = new Server(contract && catalogOf(contract, 'mock'));
  const transport = { ...transportOf(server), madeAt: callerOf(new Error()) };
  if (isGlobal && slot[MOCK]) {
    misuse(
      `A mock is on already: restore() it first, or give this one global: false. It was made ${slot[MOCK].madeAt || 'earlier'}`,
    );
  }
  if (isGlobal) slot[MOCK] = transport;

  function restore(): void {
    server.end();
    if (slot[MOCK] === transport) delete slot[MOCK];
  }

  return Object.freeze({
    on(node: AnyNode) {
      server.refuseIfOver();
      return ruleFor(new Pattern(node), rule => server.add(rule));
    },
    calls: (...nodes: [AnyNode?]) => server.calls(nodes.length ? new Pattern(nodes[0]) : undefined),
    unused: () => server.unused(),
    fetch: fetchOf(server),
    restore,
    // Compilers that lower `using` look for the registered symbol where the engine has none.
    [(Symbol as { dispose?: symbol }).dispose ?? Symbol.for('Symbol.dispose')]: restore,
  }) as unknown as MockServer;
}
