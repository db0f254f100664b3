import { templateMatcher } from '../request/template.js';
import type { Method, Plugin } from '../types/plugin.js';
import { isFunction, isObject } from '../util/guards.js';
import { misuse } from '../util/misuse.js';
import { A_FUNCTION, enforce } from '../util/rules.js';
import type { OwnHooks, OwnLists, OwnPlugin, Place } from './own-plugin.js';
import type { Steps } from './path.js';
import { isReserved } from './reserved.js';

const HOOKS = ['segment', 'request', 'send', 'hop', 'result', 'error'] as const;

type Listed = Pick<Plugin, (typeof HOOKS)[number]> & OwnLists;

interface Hook<Run> extends Place {
  readonly run: Run;
  /** The node's steps when the plugin was added. */
  readonly since: Steps;
  readonly depth: number;
}

/** A node's plugins, sorted by hook when they are added, so that a step or a send looks only at its own. */
export type Plugins = { readonly [Name in keyof Listed]-?: readonly Hook<NonNullable<Listed[Name]>>[] } & {
  /** For each name, the latest first. */
  readonly methods: ReadonlyMap<
    string,
    readonly { readonly run: Method; readonly at: ((path: string) => boolean) | undefined }[]
  >;
} & OwnHooks;

export const NO_PLUGINS: Plugins = {
  begin: [],
  segment: [],
  request: [],
  send: [],
  hop: [],
  inspect: [],
  result: [],
  error: [],
  methods: /* @__PURE__ */ new Map(),
};

/** A hook goes last among those of its depth, but outside any that is to stay inside it. */
function inserted(hooks: readonly Hook<unknown>[], hook: Hook<unknown>): Hook<unknown>[] {
  const isInside = ({ depth, inside }: Hook<unknown>): boolean =>
    depth > hook.depth || (!!inside && inside === hook.name);
  return [...hooks.filter(each => !isInside(each)), hook, ...hooks.filter(isInside)];
}

export function addPlugin(plugins: Plugins, given: unknown, since: Steps): Plugins {
  const plugin = (isFunction(given) ? { send: given } : given) as OwnPlugin;
  if (!isObject(plugin) || !(plugin.methods || HOOKS.some(name => isFunction(Reflect.get(plugin, name))))) {
    misuse(`A plugin must be a send function, or have methods, ${HOOKS.join(', ')}`);
  }
  const methods = new Map(plugins.methods);
  const at = plugin.at === undefined ? undefined : templateMatcher(plugin.at);
  for (const [name, run] of Object.entries(plugin.methods ?? {})) {
    if (!isFunction(run) || isReserved(name)) {
      misuse(`Method ${name} must be a function, under a name that nodes do not use`);
    }
    methods.set(name, [{ run: run.bind(plugin.methods), at }, ...(methods.get(name) ?? [])]);
  }
  const added = { ...plugins, ...plugin['~hooks'], methods };
  // A plugin may have an `error` of its own, from before that was a hook.
  for (const name of HOOKS) if (name !== 'error') enforce(A_FUNCTION, `A plugin's ${name}`, Reflect.get(plugin, name));
  const hooks = HOOKS.map((name): [string, unknown] => [name, Reflect.get(plugin, name)]);
  for (const [name, hook] of [...hooks, ...Object.entries(plugin['~lists'] ?? {})]) {
    if (!isFunction(hook)) continue;
    const place = { depth: plugin.last ? (plugin.innermost ? 2 : 1) : 0, ...plugin['~place'] };
    const entry = { run: hook.bind(plugin), since, depth: 0, ...((name === 'send' || name === 'hop') && place) };
    Reflect.set(added, name, inserted(added[name as keyof Listed], entry));
  }
  return plugin['~also'] ? addPlugin(added, plugin['~also'], since) : added;
}
