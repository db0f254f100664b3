import type { Empty, Get } from './state.js';

/** Each key is a method and a path, such as `'GET /users/{id}'`. */
type Table<Given> = {
  [Key in keyof Given]: Key extends `${Uppercase<string>} /${string}`
    ? {
        [Part in keyof Given[Key]]: Part extends 'query' | 'json' | 'form' | 'result' | 'errors'
          ? unknown
          : 'use query, json or result, or form or errors';
      }
    : "write a key as 'GET /path'";
};

type QueryPart<Endpoint> = Endpoint extends { query: infer Query }
  ? { query: Query }
  : 'query' extends keyof Endpoint
    ? { query?: Endpoint['query'] }
    : Empty;

type Json<T> = { content: { 'application/json': T } };

type Form<T> = { content: { 'application/x-www-form-urlencoded': T; 'multipart/form-data': T } };

type Body<Endpoint, Key extends string, Content> =
  Endpoint extends Record<Key, unknown> ? { requestBody: Content } : { requestBody?: Content };

type BodyPart<Endpoint> = 'json' extends keyof Endpoint
  ? Body<Endpoint, 'json', Json<Endpoint['json']>>
  : 'form' extends keyof Endpoint
    ? Body<Endpoint, 'form', Form<Endpoint['form']>>
    : Empty;

type ToOperation<Endpoint, Errors = Get<Endpoint, 'errors', Empty>> = BodyPart<Endpoint> & {
  parameters: QueryPart<Endpoint>;
  responses: { '2XX': Json<Get<Endpoint, 'result', unknown>> } & { [Status in keyof Errors]: Json<Errors[Status]> };
};

/**
 * An API's type written by hand, for `createApi`. Each endpoint may have `query`, `json` or `form`, `result`, and
 * `errors` by status.
 * @example
 * type Api = Endpoints<{ 'GET /users/{id}': { result: User }; 'POST /users': { json: NewUser; result: User } }>;
 * const api = createApi<Api>(url);
 */
export type Endpoints<Given extends Table<Given>> = {
  [Path in keyof Given extends infer Key ? (Key extends `${string} ${infer Rest}` ? Rest : never) : never]: {
    [Key in keyof Given as Key extends `${infer Method} ${Path}` ? Lowercase<Method> : never]: ToOperation<Given[Key]>;
  };
};
