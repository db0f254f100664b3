import type { Socket } from 'node:net';
import * as undici from 'undici';
import { settingOf } from '../node/dispatchers.js';
import { JustFinished } from './just-finished.js';

/** Only a backstop, for sockets that were given up while other requests were still waiting for theirs. */
const CONNECT_LIMIT = 300_000;

type Connecting = { destroy(error: Error): unknown };

/** Starts to connect, and gives the way to give up. */
export type Connector<Result = Connecting> = (...call: Parameters<undici.buildConnector.connector>) => Result;

export function directConnector(
  options: undici.buildConnector.BuildOptions & { servername?: string | undefined } = {},
): Connector<Socket> {
  const connect = undici.buildConnector({ ...options, timeout: CONNECT_LIMIT }) as unknown as Connector<Socket>;
  return (target, done) => connect({ ...target, servername: options.servername ?? target.servername }, done);
}

/**
 * An Agent on which `timeout` is the one limit. undici's own gives up connecting after 10 s,
 * and before then offers no way to stop a connection that nobody waits for any more.
 */
export class OwnAgent {
  readonly dispatcher: undici.Agent;
  readonly justFinished = new JustFinished();
  readonly #connecting = new Set<Connecting>();
  #waiting = 0;
  #hasAbandoned = false;

  constructor(connector: Connector) {
    this.dispatcher = new undici.Agent({
      factory: this.justFinished.createPool,
      connect: (target, callback) => {
        const socket = connector(target, (...outcome) => {
          this.#connecting.delete(socket);
          callback(...outcome);
        });
        this.#connecting.add(socket);
      },
    });
  }

  /** A request starts to wait for a connection. */
  enter(): void {
    this.#waiting++;
  }

  /** It has got one, has failed, or was abandoned. */
  leave(isAbandoned: boolean): void {
    this.#hasAbandoned ||= isAbandoned;
    if (--this.#waiting || !this.#hasAbandoned) return;
    this.#hasAbandoned = false;
    for (const socket of this.#connecting) socket?.destroy(new Error('Nobody waits for this connection'));
  }
}

/** Whether nobody has configured it or listens to it, so that any Agent would do the same. */
function isStock(dispatcher: undici.Dispatcher): boolean {
  const options = Object.values(settingOf(dispatcher, 'options') ?? [true]);
  const { name } = Object(settingOf(dispatcher, 'factory')) as { name?: string };
  return (
    dispatcher.constructor.name === 'Agent' &&
    name === 'defaultFactory' &&
    options.every(value => value === undefined || value === Infinity)
  );
}

const initial = undici.getGlobalDispatcher();
const stockDispatch = isStock(initial) && (Object.getPrototypeOf(initial) as undici.Dispatcher).dispatch; // eslint-disable-line @typescript-eslint/unbound-method
let shared: OwnAgent | undefined;

/**
 * The global dispatcher if the user has set one, and otherwise an agent of ours. The stock one may be
 * the copy inside Node.js, which in some versions ends the process when a paused reply's connection closes.
 */
export function defaultDispatcher(): undici.Dispatcher | OwnAgent {
  const current = undici.getGlobalDispatcher();
  const isUntouched = current === initial && current.dispatch === stockDispatch && !current.eventNames().length;
  return isUntouched ? (shared ??= new OwnAgent(directConnector())) : current;
}
