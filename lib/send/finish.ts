import { ApiError, attribute, ValidationError, type Subject } from '../errors.js';
import type { State } from '../node/state.js';
import type { HttpRequest } from '../request/request.js';
import type { Outcome, ResultHook } from '../types/own-plugin.js';
import { toArray } from '../util/list.js';

// What happens to a value after parsing, in order: result hooks, schema, chain.

export async function runResultHooks({ config }: State, value: unknown, reply: Outcome): Promise<unknown> {
  const { ok, status } = reply;
  // Only a plugin with a stage is one of ours.
  for (const { run, stage } of config.plugins.result) {
    const ours: ResultHook = run;
    value = await (stage ? ours(value, { ok, status }, reply) : run(value, { ok, status }));
  }
  return value;
}

export async function validate({ schema }: State, value: unknown, request: Subject): Promise<unknown> {
  const verdict = (await schema?.['~standard'].validate(value)) ?? { value };
  if (verdict.issues) throw new ValidationError(request, verdict.issues, value);
  return verdict.value;
}

export async function runChain({ config }: State, value: unknown): Promise<unknown> {
  for (const { transform } of toArray(config.chain)) value = await transform(value);
  return value;
}

/** Errors that have ended a send. One that a hook passes on from a send of its own is not ours to retry or restamp. */
export const settledErrors = /* @__PURE__ */ new WeakSet<ApiError>();

/**
 * Call it in the `catch` of a send's outermost async function. An error made in a socket or timer
 * callback has no caller in its stack, and there the engine knows who is awaiting.
 */
export function settle(error: unknown, request: HttpRequest): unknown {
  if (error instanceof ApiError && !settledErrors.has(error)) {
    settledErrors.add(error);
    if (!error.method) attribute(error, request);
    error.attempts = request.context.attempt;
    Object.defineProperty(error, 'path', { value: request.context.node.__path });
    (Error as { captureStackTrace?(error: object, above: unknown): void }).captureStackTrace?.(error, settle);
  }
  return error;
}
