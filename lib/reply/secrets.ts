import { pairsIn, spellingsOf } from '../request/base.js';
import { mayBeSecret, SECRET_FIELD } from '../request/credentials.js';
import { factsOf, type Declared } from '../request/facts.js';
import type { ApiRequest } from '../types/plugin.js';
import { isObject, isString } from '../util/guards.js';
import { escapeForPattern } from '../util/text.js';

/** A shorter secret would match by chance inside other words. */
const SHORTEST_INFIX = 6;

function decodeBasic(value: string): string {
  try {
    return atob(/^Basic (.+)/i.exec(value)?.[1] ?? '');
  } catch {
    return '';
  }
}

function secretsOf({ url, headers }: Pick<ApiRequest, 'url' | 'headers'>, declared: Declared | undefined): string[] {
  const values = Object.entries(headers).flatMap(([name, value]) => (mayBeSecret(name, declared) ? value : []));
  // A server may repeat only part of a header: the token without its scheme, one cookie or a password.
  const parts = values.flatMap(value => [
    value,
    ...value.split(/[\s;,="]+|:/).slice(1),
    ...decodeBasic(value).split(':'),
  ]);
  return [...parts, ...pairsIn(url).flatMap(spellingsOf)];
}

/** A validator may quote the value that it refused. */
const secretFieldsIn = (data: unknown, depth = 4): string[] =>
  Object.entries(depth && isObject(data) && !ArrayBuffer.isView(data) ? data : {}).flatMap(([key, value]) =>
    isString(value) && SECRET_FIELD.test(key) ? value : secretFieldsIn(value, depth - 1),
  );

/** Gives a function that masks the headers and queries of a whole send in a text, and drops any URL's query and password. */
export function masker(request: Omit<ApiRequest, 'signal'>, masksShortOnes: boolean): (text: string) => string {
  const { requests, declared, data } = factsOf(request);
  const sent = [request, ...requests].flatMap(each => secretsOf(each, declared));
  const secrets = [...new Set([...sent, ...secretFieldsIn(data)])].sort((a, b) => b.length - a.length);
  return text => {
    text = text.replace(/\?\S+|(?<=\/\/)[^\s/]*@/g, '');
    for (const secret of secrets) {
      if (secret.length >= SHORTEST_INFIX) text = text.replaceAll(secret, '***');
      else if (secret && masksShortOnes) {
        text = text.replace(new RegExp(`(?<![a-z\\d])${escapeForPattern(secret)}(?![a-z\\d])`, 'g'), '***');
      }
    }
    return text;
  };
}
