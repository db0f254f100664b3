import { editOptions, NO_OPTIONS } from '../request/options.js';
import type { Kind } from '../types/result.js';
import type { Schema } from '../types/schema.js';
import { isFunction, isString, type Plain } from '../util/guards.js';
import { misuse, mustBe } from '../util/misuse.js';
import { toLink } from './jumps.js';
import type { OwnPlugin } from './own-plugin.js';
import { addPlugin } from './plugins.js';
import { reconfigure, withOption, withOptions, type State } from './state.js';
import { addTemplate } from './steps.js';

const METHODS = ['_GET', '_POST', '_PUT', '_PATCH', '_DELETE', '_HEAD', '_OPTIONS'];

const KINDS = ['json', 'text', 'bytes', 'blob', 'stream', 'result', 'response'];

const needFunction = (value: unknown, modifier: string): ((value: unknown) => unknown) =>
  isFunction(value) ? value : mustBe(`${modifier}'s argument`, 'a function', value);

function readAs(state: State, args: unknown[]): State {
  const [what] = args;
  if (!args.length) return state;
  if ((what as Plain | undefined)?.['~standard']) {
    return { ...reconfigure(state, { kind: undefined }), schema: what as Schema };
  }
  if (!state.config.client.parses) {
    misuse('APIFactory does not read replies, so _AS takes only a schema: use _CHAIN or createApi');
  }
  if (!(isString(what) && KINDS.includes(what))) misuse(`_AS takes a schema or one of ${KINDS.join(', ')}`);
  return { ...reconfigure(state, { kind: what as Kind }), schema: undefined };
}

function addTransforms(state: State, transforms: unknown[]): State {
  let { chain } = state.config;
  for (const given of transforms) chain = { before: chain, transform: needFunction(given, '_CHAIN') };
  return reconfigure(state, { chain });
}

function addPlugins(state: State, added: unknown[]): State {
  let { plugins, client } = state.config;
  for (const plugin of added) {
    plugins = addPlugin(plugins, plugin, state.steps);
    client = (plugin as OwnPlugin)['~client']?.(client) ?? client;
  }
  return reconfigure(state, { plugins, client });
}

const edit = (state: State, [recipe]: unknown[]): State =>
  withOptions(state, editOptions(state.config.options, needFunction(recipe, '_EDIT')), NO_OPTIONS);

/** The modifiers that are called, each with the most arguments that it takes. */
const MODIFIERS: Readonly<Record<string, readonly [arity: number, apply: (state: State, args: unknown[]) => State]>> = {
  _METHOD: [1, (state, [method]) => withOption(state, 'method', method ?? null)],
  _HEADERS: [1, (state, [headers]) => withOption(state, 'headers', headers)],
  _QUERY: [1, (state, [query]) => withOption(state, 'query', query)],
  _PATH: [2, (state, [template, params]) => addTemplate(state, template, params)],
  _URL: [1, (state, [link]) => toLink(state, link)],
  _AS: [1, readAs],
  _EDIT: [1, edit],
  _CHAIN: [Infinity, addTransforms],
  _USE: [Infinity, addPlugins],
};

/** The state that `node._NAME` is, or for a modifier that is called, the function that gives it. */
export function modify(state: State, name: string): State | ((args: unknown[]) => State) {
  if (METHODS.includes(name)) {
    const method = name.slice(1);
    const changed = method === state.config.options.method ? state : withOption(state, 'method', method);
    return { ...changed, afterVerb: true };
  }
  const [arity, apply] =
    MODIFIERS[name] ??
    misuse(`${name} is not a modifier: use ${[...METHODS, ...Object.keys(MODIFIERS)].join(', ')}, or node('${name}')`);
  return args => (args.length > arity ? misuse(`${name} takes at most ${arity} argument(s)`) : apply(state, args));
}
