import { masker } from '../reply/secrets.js';
import { declaredIn } from '../request/credentials.js';
import { curlLine, masked } from '../request/curl/line.js';
import { NO_OPTIONS } from '../request/options.js';
import type { HttpRequest } from '../request/request.js';
import type { OwnPlugin } from '../types/own-plugin.js';
import type { ApiRequest, Plugin, Preview } from '../types/plugin.js';
import { isFunction, isNumber, type Plain } from '../util/guards.js';
import { withoutUndefined } from '../util/records.js';
import { A_BOOLEAN, A_FUNCTION, checkSettings } from '../util/rules.js';
import { isStream } from '../util/streams.js';
import { stage } from './stages.js';

/** One hop, as plain data. */
type Entry = {
  readonly method: string;
  readonly url: string;
  /** Absent when no reply came. */
  readonly status?: number;
  /** Why no reply came. */
  readonly error?: string;
  /** The time until the reply's headers. */
  readonly ms: number;
  /** From 1. */
  readonly attempt: number;
  /** With `curl`, for a hop that failed. */
  readonly curl?: string;
};

/** Nothing from a server may start a line, reorder one or reach a terminal as a code. */
const oneLine = (text: string): string => text.replace(/[\p{C}\u2028\u2029]+/gu, ' ');

function describe(error: unknown, request: ApiRequest, reveal: boolean): string {
  const { name = 'Error', message = error, method, url } = Object(error) as Plain;
  const text = `${String(name)}: ${String(message).replace(`${String(method)} ${String(url)} `, '')}`;
  return oneLine(reveal ? text : masker([request as HttpRequest], false)(text));
}

function repeating(shown: ApiRequest, reveal: boolean): Promise<string> | undefined {
  const { body, options } = shown;
  // A stream has been used up, and a wrapped client's options are its own.
  if (isFunction(body) || isStream(body)) return undefined;
  return curlLine(shown as Preview, options.wrapped ? NO_OPTIONS : options, reveal).catch(
    (error: Error) => `# ${error.message}`,
  );
}

function lineFor({ method, url, status, error, ms, attempt, curl }: Entry): string {
  return `${method} ${url} ${status ?? error ?? 'done'} in ${ms} ms${attempt > 1 ? ` (attempt ${attempt})` : ''}${curl ? `\n${curl}` : ''}`;
}

/**
 * Reports each hop as it goes on the wire, to the console or to `write`. Credentials are masked unless `reveal`.
 * With `curl`, a hop that failed also gets a line that repeats it.
 * @example
 * const api = createApi(url)._USE(log({ write: (line, entry) => logger.info(entry, line) }));
 */
export function log(
  settings: {
    write?: ((line: string, entry: Entry) => unknown) | undefined;
    curl?: boolean | undefined;
    reveal?: boolean | undefined;
  } = {},
): Plugin {
  checkSettings('log', settings, { write: A_FUNCTION, curl: A_BOOLEAN, reveal: A_BOOLEAN });
  const { write = (line: string) => console.log(line), curl: wantsCurl, reveal = false } = settings;

  async function report(
    request: ApiRequest,
    startedAt: number,
    outcome: Pick<Entry, 'status' | 'error'>,
  ): Promise<void> {
    const ms = Math.round(performance.now() - startedAt);
    const shown = reveal ? request : masked(request, declaredIn(request));
    const hasFailed = outcome.error !== undefined || (outcome.status ?? 0) >= 400;
    const curl = wantsCurl && hasFailed ? await repeating(shown, reveal) : undefined;
    const attempt = request.context?.attempt ?? 1;
    const entry = withoutUndefined({ method: shown.method, url: oneLine(shown.url), ...outcome, ms, attempt, curl });
    // A logger that is slow or broken must not change what becomes of a request that has been sent.
    new Promise(resolve => resolve(write(lineFor(entry), entry))).catch((error: unknown) => console.error(error));
  }

  const plugin: OwnPlugin = {
    '~stage': stage('log'),
    async hop(request, next) {
      const startedAt = performance.now();
      const reply = await next(request).catch(async (error: unknown) => {
        await report(request, startedAt, { error: describe(error, request, reveal) });
        throw error;
      });
      // Some wrapped clients say statusCode.
      const { status, statusCode } = Object(reply) as Plain;
      await report(request, startedAt, { status: [status, statusCode].find(isNumber) });
      return reply;
    },
  };
  return plugin;
}
