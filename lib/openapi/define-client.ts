import { createApi, type ApiNode, type Options } from '../index.js';
import type { OwnPlugin } from '../node/own-plugin.js';
import { routeOf } from '../node/state.js';
import { isPlain } from '../util/guards.js';
import { misuse, mustBe } from '../util/misuse.js';
import { withoutUndefined } from '../util/records.js';
import { takingParameters } from './parameters.js';
import { applyTable, isOwnArgument, rulesOf, type Rules } from './route.js';
import { TABLE_VERSION, type WireTable } from './table.js';

type Base = string | URL;

type Given<Api, Names extends PropertyKey> = Options & {
  headers?: { readonly [Name in Names]?: unknown } | undefined;
} & (Api extends { '~tree': unknown } ? { cookies?: object | undefined } : unknown);

/** Header names that are not known one by one, as in a Headers, are taken on trust. */
type StillNeeded<Needed, Names> = string extends Names
  ? never
  : typeof Symbol.iterator extends Names
    ? never
    : Exclude<Needed, Lowercase<Names & string>>;

// The conditions always hold. They keep the compiler out of the tree until the call is known.
type Root<Api, Needs> = [Needs] extends [unknown] ? { api: Api; at: ''; needs: Needs } : never;
type LazyRoot<Api, Needs> = [Needs] extends [unknown] ? { api: Api; at: ''; needs: Needs; lazy: true } : never;

/**
 * The type of a generated module's `createClient`. `Needed` are the headers that some operation requires.
 * @example
 * export const createClient: CreateClient<routes> = defineClient(table);
 */
export interface CreateClient<Api, Needed = never> {
  <Names extends PropertyKey = never>(
    options: object & Given<Api, Names> & { href?: never; call?: never },
  ): ApiNode<Root<Api, StillNeeded<Needed, Names>>>;
  <Names extends PropertyKey = never>(
    base?: Base,
    options?: Given<Api, Names>,
  ): ApiNode<Root<Api, StillNeeded<Needed, Names>>>;
  <Names extends PropertyKey = never>(
    base: () => Base | PromiseLike<Base>,
    options?: Given<Api, Names>,
  ): ApiNode<LazyRoot<Api, StillNeeded<Needed, Names>>>;
}

/**
 * Reads the table of a module that `awaitpoint generate` wrote. Only such modules call it.
 * @example
 * export const createClient: CreateClient<routes> = defineClient({ version: 1, base: 'https://api.example.com' });
 */
export function defineClient<Api, Needed>(table: WireTable, defaults?: Options): CreateClient<Api, Needed>;
export function defineClient(table: WireTable, defaults?: Options): unknown {
  let rules: Rules | undefined;
  return (first?: unknown, second?: unknown) => {
    if (![1, 2, TABLE_VERSION].includes(table.version)) {
      misuse(`This module has a table of version ${table.version}: update awaitpoint`);
    }
    if (isPlain(first) && second !== undefined) misuse('createClient takes (base, options) or (options)');
    const [base = table.base, options = {}] = isPlain(first) ? [undefined, first] : [first, second];
    if (base == null) misuse('The document names no server: give createClient a base URL');
    if (!isPlain(options)) mustBe('Options', 'a plain object', options);
    const known = (rules ??= rulesOf(table));
    const plugin: OwnPlugin = {
      methods: {},
      '~hooks': {
        route: (route, context) => applyTable(table.version, known, route, context),
        documents: state => given => isOwnArgument(known, routeOf(state), { last: state.steps, isSend: false }, given),
      },
      ...(table.version > 1 && { '~client': takingParameters }),
    };
    // Only a node that has the plugin takes these two in all their forms.
    const { headers, cookies, ...rest } = options;
    const root: ApiNode = createApi(base as Base, { ...defaults, ...withoutUndefined(rest) })._USE(plugin);
    return root(withoutUndefined({ headers, cookies }) as Options);
  };
}
