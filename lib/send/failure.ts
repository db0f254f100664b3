import { ApiError, attribute } from '../errors.js';
import type { State } from '../node/state.js';
import type { HttpRequest } from '../request/request.js';
import { abortable } from '../util/abort.js';
import { tagOf } from '../util/guards.js';
import { forHook } from './hooks.js';

/** Whether it has ended a send. One that a hook passes on from a send of its own is not ours to retry or restamp. */
export const isSettled = (error: ApiError): boolean => '~node' in error;

/**
 * Call it in the `catch` of a send's outermost async function. An error made in a socket or timer
 * callback has no caller in its stack, and there the engine knows who is awaiting.
 */
export function settle(error: unknown, request: HttpRequest): unknown {
  if (error instanceof ApiError && !isSettled(error)) {
    if (!error.method) attribute(error, request);
    error.attempts = request.context.attempt;
    Object.defineProperty(error, '~node', { value: request.context.node });
    (Error as { captureStackTrace?(error: object, above: unknown): void }).captureStackTrace?.(error, settle);
  }
  return error;
}

/** What a send that has failed rejects with, once its `error` hooks have had their say. */
export async function runErrorHooks({ config }: State, error: unknown, request: HttpRequest): Promise<unknown> {
  // A hook that is given the deadline's own error can still be stopped by the caller's signal.
  const signal = [request.signal, request.options.signal].find(each => each && each.reason !== error);
  try {
    for (const { run } of config.plugins.error) {
      const given = error;
      if (!(given instanceof ApiError)) break;
      const returned = await abortable(signal, () => run(given, forHook(request)));
      if (returned instanceof Error || tagOf(returned) === 'Error') error = returned;
    }
    return error;
  } catch (thrown) {
    return thrown === signal?.reason ? settle(thrown, request) : thrown;
  }
}
