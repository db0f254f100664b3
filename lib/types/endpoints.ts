import type { Empty, Get } from './state.js';

/** Each key is a method and a path, such as `'GET /users/{id}'`. */
type Table<Given> = {
  [Key in keyof Given]: Key extends `${Uppercase<string>} /${string}`
    ? { [Part in keyof Given[Key]]: Part extends 'query' | 'json' | 'result' ? unknown : 'use query, json or result' }
    : "write a key as 'GET /path'";
};

type QueryPart<Endpoint> = Endpoint extends { query: infer Query }
  ? { query: Query }
  : 'query' extends keyof Endpoint
    ? { query?: Endpoint['query'] }
    : Empty;

type Json<T> = { content: { 'application/json': T } };

type BodyPart<Endpoint> = 'json' extends keyof Endpoint
  ? Endpoint extends { json: unknown }
    ? { requestBody: Json<Endpoint['json']> }
    : { requestBody?: Json<Endpoint['json']> }
  : Empty;

type ToOperation<Endpoint> = BodyPart<Endpoint> & {
  parameters: QueryPart<Endpoint>;
  responses: { '2XX': Json<Get<Endpoint, 'result', unknown>> };
};

/**
 * An API's type written by hand, for `createApi`. Each endpoint may have `query`, `json` and `result`.
 * @example
 * type Api = Endpoints<{ 'GET /users/{id}': { result: User }; 'POST /users': { json: NewUser; result: User } }>;
 * const api = createApi<Api>(url);
 */
export type Endpoints<Given extends Table<Given>> = {
  [Path in keyof Given extends infer Key ? (Key extends `${string} ${infer Rest}` ? Rest : never) : never]: {
    [Key in keyof Given as Key extends `${infer Method} ${Path}` ? Lowercase<Method> : never]: ToOperation<Given[Key]>;
  };
};
