import { ApiError, NetworkError } from '../errors.js';
import type { HttpRequest } from '../request/request.js';
import { isObject, isString, type Plain } from '../util/guards.js';
import { timeoutError } from './clock.js';
import { masker } from './secrets.js';

/** Codes and messages of failures that another attempt would only repeat. */
const PERMANENT =
  /CERT|^UNABLE_TO|^ERR_(TLS|SSL|OSSL|INVALID)|EPROTO\b|ENOTFOUND|OVERFLOW|INVALID_ARG|NOT_SUPPORTED|REQ_CONTENT|Z_DATA|\(407\)|integrity mismatch|bad port/;

/** How platforms' fetches word a failure of the network. Any other TypeError is a bug in the caller's function. */
const NETWORK_WORDS =
  /fetch failed|failed to fetch|load failed|network|terminated|connection|socket|sending request|a body/i;

const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/\(407\)/, 'put the user and password in the proxy option'],
  [/ALTNAME/, 'set tls: { servername }'],
  [/CERTIFICATE_REQUIRED/, 'set tls: { cert, key }'],
  [/CERT|^UNABLE_TO/, 'if you trust its issuer, set tls: { ca }'],
];

export const permanent = (error: NetworkError): NetworkError =>
  Object.defineProperty(error, 'permanent', { value: true });

/** The error and all that lie under it, the innermost last. */
function causesOf(error: unknown, depth = 0): Plain[] {
  if (!isObject(error) || depth > 8) return [];
  const { cause, errors } = error as Plain;
  return [error as Plain, ...[cause, errors].flat().flatMap(inner => causesOf(inner, depth + 1))];
}

/** Transports quote the whole URL in messages, and some hang the request on the error. Loggers must see neither. */
function redact(error: Plain, mask: (text: string) => string): void {
  for (const key of new Set(['message', 'stack', ...Object.getOwnPropertyNames(error)])) {
    const value = error[key];
    if (isString(value)) Reflect.defineProperty(error, key, { value: mask(value) });
    if (!/^(cause|errors|code|errno|syscall|address|port)$/.test(key)) {
      Reflect.defineProperty(error, key, { enumerable: false });
    }
  }
}

/** Next.js and React throw these through `fetch` to steer rendering, and must get the very same back. */
const isControlFlow = (error: unknown): boolean =>
  isObject(error) && ('digest' in error || '$$typeof' in error || /^NEXT_/.test(String((error as Plain).code)));

/** What a transport's error means for the send. `sent` are the requests whose secrets it may quote. */
export function toNetworkError(error: unknown, request: HttpRequest, sent: readonly HttpRequest[]): unknown {
  if (error instanceof ApiError || isControlFlow(error)) return error;
  const mask = masker([request, ...sent], false);
  const causes = causesOf(error);
  for (const each of causes) redact(each, mask);
  const code = causes.map(each => each.code).findLast(isString);
  const outer = mask(String((error as Plain | undefined)?.message ?? error));
  const inner = causes.map(each => each.message).findLast(message => isString(message) && message) as
    string | undefined;
  const reason = !inner || outer.includes(inner) ? outer : mask(`${outer && `${outer} `}(${inner})`);
  // What is frozen, as a thrown string is, could not be redacted.
  const options = { cause: Object.isFrozen(error) ? reason : error };
  if (/^UND_ERR_.*TIMEOUT/.test(code ?? '')) {
    return timeoutError(request, 'idle', `timed out at a limit of the transport's own: ${reason}`, options);
  }
  const signs = `${code ?? ''} ${inner?.replace(/\S*\/\/\S*/g, '') ?? ''}`;
  const advice = ADVICE.find(([pattern]) => pattern.test(signs))?.[1];
  const failure = new NetworkError(
    request,
    `failed${code ? ` with ${code}` : ''}: ${reason}${advice ? `: ${advice}` : ''}`,
    options,
  );
  failure.code = code;
  const isBug =
    !code && /^(Type|Reference|Range|Syntax)Error$/.test(String(causes[0]?.name)) && !NETWORK_WORDS.test(outer);
  return isBug || PERMANENT.test(signs) ? permanent(failure) : failure;
}
