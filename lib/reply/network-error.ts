import { ApiError, NetworkError } from '../errors.js';
import type { HttpRequest } from '../request/request.js';
import { isObject, isString, type Plain } from '../util/guards.js';

/** A shorter header value is no secret, and would match by chance. */
const SHORTEST_SECRET = 6;

/**
 * Transports quote the whole URL in messages, and some hang the request on the error. This strips
 * the first and hides the second from loggers, down the chain of causes. Returns the innermost code.
 */
function redact(error: unknown, clean: (text: string) => string, depth = 0): string | undefined {
  if (!isObject(error) || depth > 8) return undefined;
  let inner: string | undefined;
  for (const key of new Set(['message', 'stack', ...Object.getOwnPropertyNames(error)])) {
    const value = (error as Plain)[key];
    const isCause = key === 'cause' || key === 'errors';
    if (isString(value)) Reflect.defineProperty(error, key, { value: clean(value) });
    else if (isCause) for (const cause of [value].flat()) inner = redact(cause, clean, depth + 1) ?? inner;
    if (!isCause && !/^(code|errno|syscall|address|port)$/.test(key)) {
      Reflect.defineProperty(error, key, { enumerable: false });
    }
  }
  const { code } = error as Plain;
  return inner ?? (isString(code) ? code : undefined);
}

export function toNetworkError(error: unknown, request: HttpRequest): ApiError {
  if (error instanceof ApiError) return error;
  const secrets = Object.values(request.headers).filter(value => value.length >= SHORTEST_SECRET);
  const clean = (text: string): string =>
    secrets.reduce((rest, secret) => rest.replaceAll(secret, '***'), text.replace(/\?\S+|(?<=\/\/)[^\s/]*@/g, ''));
  const code = redact(error, clean);
  const reason = clean(String((error as Plain | undefined)?.message ?? error));
  // What is frozen, as a thrown string is, could not be redacted.
  const cause = Object.isFrozen(error) ? reason : error;
  return new NetworkError(request, `failed${code ? ` with ${code}` : ''}: ${reason}`, { cause });
}
