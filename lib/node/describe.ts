import { withoutQuery } from '../errors.js';
import { fingerprint } from '../request/fingerprint.js';
import { shortDigest } from '../util/text.js';
import { toRoot } from './jumps.js';
import { knownBase, textOf, urlOf, type State } from './state.js';

const queryOf = (state: State): string => urlOf(state, knownBase(state)).replace(/^[^?]*/, '');

/** What `toJSON` gives. Caches use it as a key and logs show it, so a query or a body is there as a digest. */
export function jsonOf(state: State): string {
  const { method, json, form, body } = state.config.options;
  const query = queryOf(state);
  // The base's own query is part of the base, as its headers are.
  const isBare = query === queryOf(toRoot(state)) && json === undefined && (form ?? body) == null;
  return `${method} ${withoutQuery(textOf(state))}${isBare ? '' : ` #${shortDigest(fingerprint([query, { json, form, body }]))}`}`;
}
