import { ApiError, NetworkError } from '../errors.js';
import type { HttpRequest } from '../request/request.js';
import { FOR_SERVERS } from '../util/build.js';
import { isObject, isString, type Plain } from '../util/guards.js';
import { timeoutError } from './clock.js';
import { masker } from './secrets.js';
import { diagnose, type Diagnosis } from './system-errors.js';

/** How platforms' fetches word a failure of the network. Any other TypeError is a bug in the caller's function. */
const NETWORK_WORDS =
  /fetch failed|failed to fetch|load failed|network|terminated|connection|socket|sending request|a body/i;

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

/** What a transport's error means for the send. */
export function toNetworkError(error: unknown, request: HttpRequest): unknown {
  if (error instanceof ApiError || isControlFlow(error)) return error;
  const mask = masker(request, false);
  const causes = causesOf(error);
  for (const each of causes) redact(each, mask);
  const code = causes.map(each => each.code).findLast(isString);
  const outer = String((error as Plain | undefined)?.message ?? error);
  const diagnosis: Diagnosis = FOR_SERVERS ? diagnose(causes, outer, code) : { reason: outer };
  const reason = mask(diagnosis.reason);
  // What is frozen, as a thrown string is, could not be redacted.
  const options = { cause: Object.isFrozen(error) ? reason : error };
  if (FOR_SERVERS && diagnosis.isTimeout) {
    return timeoutError(request, 'idle', `timed out at a limit of the transport's own: ${reason}`, options);
  }
  const failure = new NetworkError(request, `failed${code ? ` with ${code}` : ''}: ${reason}`, options);
  failure.code = code;
  const isBug =
    !code && /^(Type|Reference|Range|Syntax)Error/.test(String(causes[0]?.name)) && !NETWORK_WORDS.test(outer);
  return isBug || diagnosis.isPermanent ? permanent(failure) : failure;
}
