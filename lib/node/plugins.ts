import { templateMatcher } from '../request/template.js';
import type { OwnHooks, OwnPlugin, PlacedHook } from '../types/own-plugin.js';
import type { Method, Plugin } from '../types/plugin.js';
import { isFunction, isObject } from '../util/guards.js';
import { misuse } from '../util/misuse.js';
import { A_FUNCTION, enforce } from '../util/rules.js';
import type { Steps } from './path.js';
import { isReserved } from './reserved.js';

const HOOKS = ['segment', 'request', 'send', 'hop', 'result', 'error'] as const;

interface Hook<Run> extends PlacedHook {
  readonly run: Run;
  /** The node's steps when the plugin was added. */
  readonly since: Steps;
}

/** A node's plugins, sorted by hook when they are added, so that a step or a send looks only at its own. */
export type Plugins = { readonly [Name in (typeof HOOKS)[number]]: readonly Hook<NonNullable<Plugin[Name]>>[] } & {
  readonly begin: readonly NonNullable<OwnPlugin['~begin']>[];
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
  result: [],
  error: [],
  methods: /* @__PURE__ */ new Map(),
};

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
  const stage = plugin['~stage'];
  for (const name of HOOKS) {
    const hook: unknown = Reflect.get(plugin, name);
    // A plugin may have an `error` of its own, from before that was a hook.
    if (name !== 'error') enforce(A_FUNCTION, `A plugin's ${name}`, hook);
    if (!isFunction(hook)) continue;
    let depth = 0;
    if (plugin.last && (name === 'send' || name === 'hop')) depth = plugin.innermost ? 2 : 1;
    const hooks = [...plugins[name], { run: hook.bind(plugin), since, depth, stage }];
    Reflect.set(
      added,
      name,
      hooks.sort((a, b) => a.depth - b.depth),
    );
  }
  if (plugin['~begin']) added.begin = [...added.begin, plugin['~begin']];
  if (plugin['~wire']) added.hop = [...added.hop, { run: plugin['~wire'], since, depth: 3 }];
  return Object.assign(added, stage?.arrange(added));
}
