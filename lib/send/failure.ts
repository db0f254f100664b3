import { ApiError } from '../errors.js';
import type { State } from '../node/state.js';
import type { HttpRequest } from '../request/request.js';
import { tagOf } from '../util/guards.js';
import { forHook } from './hooks.js';

/** What a send that has failed rejects with, once its `error` hooks have had their say. */
export async function runErrorHooks({ config }: State, error: unknown, request: HttpRequest): Promise<unknown> {
  for (const { run } of config.plugins.error) {
    if (!(error instanceof ApiError)) break;
    const returned = await run(error, forHook(request));
    if (returned instanceof Error || tagOf(returned) === 'Error') error = returned;
  }
  return error;
}
