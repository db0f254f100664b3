/*
 * A node's type has one parameter: an object that holds only what has been set, so that a hover stays short.
 *
 *   api, at    the `paths` type, and the path templates that the node may stand at. Absent on an open node
 *   method     lower case. Absent means GET
 *   query      the query keys given so far; `body` is there once a body is
 *   needs      on a generated client only: the required headers that have not been given yet
 *   extension  set once that option is, where the API has paths with an extension
 *   notFor     the path's methods that do not take the query just given
 *   also       where `users('me')` stands as an id, besides `at`
 *   streams    the body has `stream: true`, so events answer
 *   kind       from `_AS(kind)`
 *   schema     the output of `_AS(schema)`; `cast` is the T of `_AS<T>()`; `chained` is what the chain gives
 *   methods    the plugins' methods by name
 *   camel      the settings of `camelCase()`
 *   wraps      the function given to APIFactory; `oneObject` marks the form that calls it with one object
 *   lazy       the base is a function
 *   called     the node's last name is also a method's, and this is what calling it does
 */

export type Empty = Record<never, never>;

export type Flat<T> = T extends unknown ? { [Key in keyof T]: T[Key] } : never;

export type Get<S, Key extends string, Otherwise = never> = Key extends keyof S ? S[Key] : Otherwise;

export type With<S, Changes, Dropped = never> = S extends unknown
  ? {
      [Key in Exclude<keyof S, Dropped | 'called' | 'notFor' | 'also'> | keyof Changes]: Key extends keyof Changes
        ? Changes[Key]
        : S[Key & keyof S];
    }
  : never;

/** The very same type when there is nothing to drop, so that an open node stays a plain `ApiNode`. */
export type Without<S, Dropped = never> = [keyof S & (Dropped | 'called')] extends [never]
  ? S
  : With<S, Empty, Dropped>;

export type Start<Paths, Extra = Empty> = unknown extends Paths ? Extra : With<Extra, { api: Paths; at: '' }>;

/** What describes one endpoint, and does not reach a child. */
export type OwnKeys = 'cast' | 'schema' | 'streams';

/** Whether the API is a generated module's, of version 2 or later. */
export type IsRich<Api> = [Api] extends [{ '~tree': unknown }] ? ([Api] extends [never] ? false : true) : false;

/** After a step to a place that the types cannot follow. */
export type Opened<S> = Without<S, OwnKeys | 'api' | 'at' | 'method' | 'query' | 'body' | 'needs' | 'extension'>;

export type MovedTo<S, At, Extra = Empty> = With<S, { at: At } & Extra, OwnKeys>;

export type Cast<S, T> = 'chained' extends keyof S ? With<S, { chained: T }> : With<S, { cast: T }>;
