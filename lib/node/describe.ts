import { withoutQuery } from '../errors.js';
import { fingerprint } from '../request/fingerprint.js';
import { shortDigest } from '../util/text.js';
import { toRoot } from './jumps.js';
import { knownBase, textOf, urlOf, type State } from './state.js';

/** For logs: the method and the URL, without a query that may hold a secret. */
export const summaryOf = (state: State): string => `${state.config.options.method} ${withoutQuery(textOf(state))}`;

/** What `toJSON` gives. Caches use it as a key, so a query or a body shows as a digest. */
export function jsonOf(state: State): string {
  const { json, form, body } = state.config.options;
  const queryOf = (each: State): string | undefined => /\?.*/s.exec(urlOf(each, knownBase(each)))?.[0];
  // The base's own query is part of the base, as its headers are.
  const parts = [
    queryOf(state) === queryOf(toRoot(state)) ? undefined : (queryOf(state) ?? ''),
    json,
    form,
    body ?? undefined,
  ];
  const digest = parts.some(part => part !== undefined) ? ` #${shortDigest(fingerprint(parts))}` : '';
  return summaryOf(state) + digest;
}
