import { pairsIn } from '../request/base.js';
import { mayBeSecret } from '../request/credentials.js';
import { factsOf, type Declared, type Facts } from '../request/facts.js';
import { decodeText } from '../request/segments.js';
import { isString } from '../util/guards.js';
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

type Sent = Facts['requests'][number];

function secretsOf({ url, headers, options }: Sent, declared: Declared | undefined): string[] {
  const values = Object.entries(headers).flatMap(([name, value]) => (mayBeSecret(name, declared) ? value : []));
  // A server may repeat only part of a header: the token without its scheme, one cookie or a password.
  const parts = values.flatMap(value => [
    value,
    ...value.split(/[\s;,="]+|:/).slice(1),
    ...decodeBasic(value).split(':'),
  ]);
  const query = pairsIn(url).map(pair => pair.slice(pair.indexOf('=') + 1));
  const fields = Object.entries(options.json ?? options.form ?? {}).flatMap(([key, value]) =>
    /pass|secret|token/i.test(key) && isString(value) ? value : [],
  );
  return [
    ...parts,
    ...fields,
    ...query.flatMap(value => [value, decodeText(value), decodeText(value.replaceAll('+', ' '))]),
  ];
}

/** Gives a function that masks the headers and queries of a whole send in a text, and drops any URL's query and password. */
export function masker(request: Sent, masksShortOnes: boolean): (text: string) => string {
  const { requests, declared } = factsOf(request);
  const secrets = [...new Set([request, ...requests].flatMap(each => secretsOf(each, declared)))].sort(
    (a, b) => b.length - a.length,
  );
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
