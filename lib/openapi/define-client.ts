import { createApi, type ApiNode, type Options } from '../index.js';
import type { OwnPlugin } from '../types/own-plugin.js';
import { misuse } from '../util/misuse.js';
import { applyTable } from './route.js';
import { Router } from './router.js';
import { TABLE_VERSION, type WireTable } from './table.js';

type Base = string | URL;

type Given<Names extends PropertyKey> = Options & { headers?: { readonly [Name in Names]?: unknown } | undefined };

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
    base?: Base,
    options?: Given<Names>,
  ): ApiNode<Root<Api, StillNeeded<Needed, Names>>>;
  <Names extends PropertyKey = never>(
    base: () => Base | PromiseLike<Base>,
    options?: Given<Names>,
  ): ApiNode<LazyRoot<Api, StillNeeded<Needed, Names>>>;
}

/**
 * Reads the table of a module that `awaitpoint generate` wrote. Only such modules call it.
 * @example
 * export const createClient: CreateClient<routes> = defineClient({ version: 1, base: 'https://api.example.com' });
 */
export function defineClient<Api, Needed>(table: WireTable): CreateClient<Api, Needed>;
export function defineClient(table: WireTable): unknown {
  let router: Router | undefined;
  return (base = table.base, options?: Options) => {
    if (table.version !== TABLE_VERSION) {
      misuse(`This module has a table of version ${table.version}: update awaitpoint`);
    }
    const known = (router ??= new Router(table));
    const plugin: OwnPlugin = {
      methods: {},
      '~hooks': { route: (route, context) => applyTable(known, route, context) },
    };
    return createApi(base ?? misuse('The document names no server: give createClient a base URL'), options)._USE(
      plugin,
    );
  };
}
