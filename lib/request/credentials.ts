import type { Declared } from './facts.js';

/*
 * What a credential is. Errors, toCurl, log, keys, dedupe, the cache and redirects all ask here.
 *
 * - One that `security` has declared is a credential under any name.
 * - Where a mistake would leak it, any header may be one unless it is known to be harmless.
 * - Where a reader wants to see the rest, it is known by its name.
 */

/** They are all that a redirect takes to another origin. */
const HARMLESS_HEADER = /^(accept(-encoding|-language)?|user-agent|range|content-.*)$/;

export const mayBeSecret = (header: string, declared?: Declared): boolean =>
  !HARMLESS_HEADER.test(header) || !!declared?.headers.includes(header);

/** A body's field, whose value an error masks. Most of a body is data that the reader needs. */
export const SECRET_FIELD = /pass|pwd|secret|token|(api|access|private)[_-]?key/i;

/** Standard headers that cannot tell one caller from another. */
const NEUTRAL_HEADER =
  /^(accept(-charset|-encoding|-language)?|if-(match|none-match|modified-since|unmodified-since|range)|cache-control|pragma|trace(parent|state)|b3|x-b3-.*|sentry-trace|x-(request|correlation|trace|amzn-trace)-id|x-cloud-trace-context)$/;

export const mayIdentifyCaller = (header: string, declared?: Declared): boolean =>
  !NEUTRAL_HEADER.test(header) || !!declared?.headers.includes(header);

/** Whole words where a part would mislead: `author` and `keyword` are no credentials. */
const CREDENTIAL_NAME =
  /token|secret|passw|passphrase|credential|signature|cookie|session|authori[sz]ation|authentication|(api|app|access|private|auth|subscription)key|\b(o?auth|keys?|sig|pass|pwd|jwt|bearer|sid|otp|csrf|xsrf|hmac)\b/;

export const namesCredential = (name: string, declared: readonly string[] = []): boolean =>
  declared.includes(name) || CREDENTIAL_NAME.test(name.replace(/(?<=[a-z])(?=[A-Z])|_|\d/g, ' ').toLowerCase());
