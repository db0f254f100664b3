import { masker } from '../reply/secrets.js';
import { curlLine, masked } from '../request/curl/line.js';
import { withMaskedBody } from '../request/curl/masked-body.js';
import { factsOf } from '../request/facts.js';
import { withoutForms } from '../request/multipart.js';
import type { ApiRequest, Plugin, SendHook } from '../types/plugin.js';
import { sizeIn } from '../util/blobs.js';
import { isFunction, type Plain } from '../util/guards.js';
import { withoutUndefined } from '../util/records.js';
import { reportTo } from '../util/report.js';
import { A_BOOLEAN, A_FUNCTION, checkSettings } from '../util/rules.js';
import { isStream } from '../util/streams.js';
import { placed } from './stages.js';

const LONGEST_BODY = 65_536;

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
  return oneLine(reveal ? text : masker(request, false)(text));
}

async function repeating(shown: ApiRequest, reveal: boolean): Promise<string | undefined> {
  const { method, url, options } = shown;
  // A stream has been used up.
  if (isFunction(shown.body) || isStream(shown.body)) return undefined;
  const { headers, body } = withoutForms(shown.headers, shown.body);
  if (isStream(body)) return undefined;
  const size = sizeIn(body ?? '');
  const bare = { method, url, headers, body: undefined };
  if (size > LONGEST_BODY) return `${await curlLine(bare, options, reveal)} # a body of ${size} bytes is left out`;
  return curlLine(
    body == null || reveal ? { ...bare, body } : await withMaskedBody({ ...bare, body }),
    options,
    reveal,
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
    const shown = reveal ? request : masked(request, factsOf(request).declared);
    const hasFailed = outcome.error !== undefined || (outcome.status ?? 0) >= 400;
    const curl =
      wantsCurl && hasFailed ? await repeating(shown, reveal).catch((error: Error) => `# ${error.message}`) : undefined;
    const attempt = request.context?.attempt ?? 1;
    const entry = withoutUndefined({ method: shown.method, url: oneLine(shown.url), ...outcome, ms, attempt, curl });
    reportTo(() => write(lineFor(entry), entry));
  }

  const hop: SendHook = async (request, next) => {
    const startedAt = performance.now();
    const reply = await next(request).catch(async (error: unknown) => {
      await report(request, startedAt, { error: describe(error, request, reveal) });
      throw error;
    });
    await report(request, startedAt, { status: reply.status });
    return reply;
  };
  return placed('log', { hop });
}
