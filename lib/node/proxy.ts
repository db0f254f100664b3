import { trimSlash } from '../request/url.js';
import type { ApiNode } from '../types/node.js';
import { misuse } from '../util/misuse.js';
import { ownValue } from '../util/records.js';
import { jsonOf } from './describe.js';
import { FACTS } from './facts.js';
import { isNode, STATE } from './identity.js';
import { modify } from './modifiers.js';
import { isModifierName, isPromiseName, isReserved } from './reserved.js';
import { pathOf, textOf, type State } from './state.js';
import { addArguments, addName } from './steps.js';

/** Every node proxies this one frozen function, which is why a step allocates so little. */
const TARGET = /* @__PURE__ */ createTarget();

function createTarget(): () => void {
  const target = (): void => undefined;
  // A frozen own property could not be a segment.
  Reflect.deleteProperty(target, 'name');
  Reflect.deleteProperty(target, 'length');
  // util.inspect looks for its hook on the target, and calls it on the Proxy, or on the bare target under `showProxy`.
  Object.defineProperty(target, Symbol.for('nodejs.util.inspect.custom'), {
    value(this: { toJSON?(): string }) {
      return `[awaitpoint ${this.toJSON?.().split(' #')[0] ?? 'node'}]`;
    },
  });
  return Object.freeze(target);
}

const isFunctionName = (name: string): name is 'call' | 'apply' | 'bind' =>
  name === 'call' || name === 'apply' || name === 'bind';

/** The fields are private so that no debugger-style logger prints a node's credentials. */
class Traps implements ProxyHandler<() => void> {
  #state: State | undefined;
  readonly #parent: Traps | undefined;
  /** The name that made this node, if one did. */
  readonly #name: string;
  readonly node = new Proxy(TARGET, this) as unknown as ApiNode;

  /** A name that may yet be called as a method has a `parent` and no state. It becomes a segment on any other use. */
  constructor(state: State | undefined, parent?: Traps, name = '') {
    this.#state = state;
    this.#parent = parent;
    this.#name = name;
  }

  #settle(): State {
    return (this.#state ??=
      addName((this.#parent as Traps).#settle(), this.#name) ?? misuse(`${this.#name} is a method here: call it`));
  }

  /** For loggers, which must get an answer even where a plugin refuses the name. */
  #describe(describe: (state: State) => string): string {
    try {
      return describe(this.#settle());
    } catch {
      return this.#name;
    }
  }

  #send(): Promise<unknown> {
    try {
      const state = this.#settle();
      return state.config.client.send(state, this.node);
    } catch (error) {
      // A method's name is checked as a segment only now, and an await should see that as a rejection.
      return Promise.reject(error as Error);
    }
  }

  #getReserved(target: object, key: string): unknown {
    // Handing the callbacks straight to a native promise keeps the awaiting function in the stack.
    if (isPromiseName(key)) return (...callbacks: []) => this.#send()[key as 'then'](...callbacks);
    if (key === 'toString' || key === 'toJSON') return () => this.#describe(key === 'toJSON' ? jsonOf : textOf);
    if (!key.startsWith('_')) return Reflect.get(target, key);
    return ownValue(FACTS, key)?.(this.#settle(), createNode);
  }

  get(target: object, key: string | symbol): unknown {
    if (typeof key === 'symbol') {
      if (key === STATE) return this.#settle();
      return key === Symbol.toPrimitive ? () => this.#describe(textOf) : Reflect.get(target, key);
    }
    if (isModifierName(key)) {
      const modified = modify(this.#settle(), key);
      return typeof modified === 'function' ? (...args: unknown[]) => createNode(modified(args)) : createNode(modified);
    }
    if (isReserved(key)) return this.#getReserved(target, key);
    const readByLoggers = key === 'name' || key === 'length';
    if (isFunctionName(key) || (readByLoggers && this.#parent) || this.#settle().config.plugins.methods.has(key)) {
      return new Traps(undefined, this, key).node;
    }
    const child = addName(this.#settle(), key);
    return child && new Traps(child, undefined, key).node;
  }

  has(target: object, key: string | symbol): boolean {
    return key === STATE || isPromiseName(key) || key in target;
  }

  apply(_target: object, _this: unknown, args: unknown[]): unknown {
    const parent = this.#parent;
    const name = this.#name;
    if (parent) {
      if (isFunctionName(name) && (isNode(args[0]) || (args[0] == null && args.length > 1))) {
        return Reflect.apply(Reflect.get(TARGET, name) as () => unknown, parent.node, args);
      }
      const state = parent.#settle();
      const method = state.config.plugins.methods.get(name)?.find(({ at }) => !at || at(trimSlash(pathOf(state))));
      if (method) return method.run(parent.node, ...args);
    }
    const state = this.#settle();
    if (name) state.config.plugins.checkCall?.(name, args, !!state.steps?.afterVerb);
    // SWR calls a key that is a function, and compares what it gets by identity.
    return args.length || parent ? createNode(addArguments(state, args)) : this.node;
  }
}

export const createNode = (state: State): ApiNode => new Traps(state).node;
