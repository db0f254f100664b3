import type { NodeOptions } from './options.js';
import type { Plugin } from './plugin.js';

/** A node's own path, encoded, with the options that it is sent with. */
export interface Route {
  readonly path: string;
  readonly options: NodeOptions;
}

/** Two hooks that only this package's plugins have. */
export interface OwnPlugin extends Plugin {
  /** Sees a name that is called as a step, and may throw. */
  readonly '~checkCall'?: (name: string, args: readonly unknown[], afterVerb: boolean) => void;
  /** Has the last word on the path and the options, for facts as for sends. After a `_URL`, the path is only what follows it. */
  readonly '~route'?: (route: Route, afterLink: boolean) => Route;
}
