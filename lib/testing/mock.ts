import { catalogOf } from '../contract/catalog.js';
import type { AnyNode } from '../index.js';
import { stateOf } from '../node/identity.js';
import { knownBase, pathOf, routeOf, urlOf } from '../node/state.js';
import type { Contract } from '../openapi/contract-format.js';
import { MOCK, type Transport } from '../transports/transport.js';
import { isPlain, isString } from '../util/guards.js';
import { misuse } from '../util/misuse.js';
import { A_BOOLEAN, A_STRING, checkSettings, type Rules } from '../util/rules.js';
import { Documented, type Source } from './documented.js';
import { fetchOf, transportOf } from './doors.js';
import { bodyOf, Pattern } from './pattern.js';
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

type Settings = {
  /** False leaves the network alone, and only the mock's `fetch` answers. */
  global?: boolean | undefined;
  /** The document answers where no rule does, and checks both sides. */
  contract?: Contract | undefined;
  /** Makes the document's samples fit for a screen. */
  seed?: number | string | undefined;
  /** Sends a request with no rule and no sample to the network. */
  passthrough?: boolean | undefined;
};

const RULES: Rules = {
  global: A_BOOLEAN,
  contract: ['the export of a --contract module', isPlain],
  seed: ['a number or a string', value => Number.isFinite(value) || isString(value)],
  passthrough: A_BOOLEAN,
};

function sampleFor(source: Source | undefined, node: AnyNode, settings: { example?: string }): unknown {
  checkSettings('sample', settings, { example: A_STRING });
  const state = stateOf(node);
  if (!source) misuse('sample needs a mock with a contract');
  const documented = Documented.atRoute(source, routeOf(state), urlOf(state, knownBase(state)), bodyOf(state));
  if (!documented) misuse(`sample found no operation ${node.__method} ${pathOf(state) || '/'} in the contract`);
  return documented.body(settings.example);
}

/**
 * Answers in the network's place for every `createApi` node, until `restore()`. With `global: false`, only its `fetch`
 * does. With `contract`, the document answers where no rule does, and checks both sides.
 * @example
 * using server = mock();
 * server.on(shop.orders(7)).reply({ id: 7, sku: 'a1' });
 */
export function mock(settings: Settings = {}): MockServer {
  checkSettings('mock', settings, RULES);
  const { global: isGlobal = true, contract, seed, passthrough = false } = settings;
  if (seed !== undefined && !contract) misuse("mock's seed is for the samples of a contract: give one");
  const refuseUnlessGlobal = (passes: boolean | undefined): void => {
    if (passes && !isGlobal) {
      misuse('A mock with global: false stands in for no transport, so it has none to pass through to');
    }
  };
  refuseUnlessGlobal(passthrough);
  const server = new Server(contract && { catalog: catalogOf(contract, 'mock'), seed }, passthrough);
  const transport = Object.assign(transportOf(server), { madeAt: callerOf(new Error()) });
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
      return ruleFor(new Pattern(node), rule => (refuseUnlessGlobal(rule.passes), server.add(rule)));
    },
    calls: (...nodes: [AnyNode?]) => server.calls(nodes.length ? new Pattern(nodes[0]) : undefined),
    unused: () => server.unused(),
    failures: () => server.failures(),
    reset: () => server.reset(),
    sample: (node: AnyNode, given: object = {}) => sampleFor(server.source, node, given),
    fetch: fetchOf(server, transport),
    restore,
    // Compilers that lower `using` look for the registered symbol where the engine has none.
    [(Symbol as { dispose?: symbol }).dispose ?? Symbol.for('Symbol.dispose')]: restore,
  }) as unknown as MockServer;
}
