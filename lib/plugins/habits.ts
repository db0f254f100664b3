import { spellingOf } from '../request/foreign-options.js';
import { OPTIONS } from '../request/option-table.js';
import { isFunction, isNumber, isPlain, isString, type Plain } from '../util/guards.js';
import { misuse } from '../util/misuse.js';

// Other clients' spellings that would send a different request here. Each throws with ours.

/** What follows a verb elsewhere. Here it would be one more segment of the path. */
const READERS = /^(json|text|blob|bytes|arrayBuffer|buffer|formData|res)$/;
const SETTERS =
  /^(send|set|query|auth|type|accept|attach|field|end|timeout|retry|redirects|responseType|error|notFound|unauthorized)$/;

const FOREIGN_VERBS = /^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS|del)$/;

export const isOption = (name: string): boolean => Object.hasOwn(OPTIONS, name) || !!spellingOf(name);

/** patch('bob', { name }) is an id and a record, where post('hi', { headers }) is a body and options. */
export const looksLikeId = (body: unknown, options: Plain): boolean =>
  isNumber(body) ||
  typeof body === 'bigint' ||
  (isString(body) && !Object.keys(options).every(name => Object.hasOwn(OPTIONS, name)));

/** `{ body }` or `{ headers }` alone may well be a record, such as a comment or a webhook. */
export const looksLikeOptions = (body: unknown): boolean =>
  isPlain(body) && ('json' in body || ('body' in body && 'headers' in body)) && Object.keys(body).every(isOption);

export const looksLikePath = (body: unknown): boolean =>
  isString(body) && /^(\/|https?:\/\/|[\w-]+\/[\w-])\S*$/.test(body);

/** The guards give way where a generated client's document has this very body or query. */
export const isDocumented = (node: object, argument: unknown): boolean | undefined =>
  (node as { __documents?: (argument: unknown) => boolean }).__documents?.(argument);

const asPath = (name: string): string => `For a path of that name, write ('${name}')`;

export function refuseCallHabit(name: string, args: readonly unknown[], afterVerb: boolean): void {
  if (afterVerb && READERS.test(name) && (!args.length || isFunction(args[0]))) {
    misuse(`${name}() is not needed: await the node for its body, or choose with _AS('text'). ${asPath(name)}`);
  }
  if (afterVerb && SETTERS.test(name)) {
    misuse(
      `${name}() cannot follow a verb: write post(body, options) or get(query, options), and await it. ${asPath(name)}`,
    );
  }
  if (FOREIGN_VERBS.test(name) && (!args.length || isPlain(args[0]))) {
    misuse(`${name}() is not a verb: write ${name === 'del' ? 'delete()' : `_${name}`}. ${asPath(name)}`);
  }
}
