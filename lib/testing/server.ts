import { ApiError, NetworkError } from '../index.js';
import { abortable, onAbort, reasonOf } from '../util/abort.js';
import { isFunction, isString } from '../util/guards.js';
import { misuse } from '../util/misuse.js';
import { noop } from '../util/noop.js';
import { closeStream, isStream, readerOf } from '../util/streams.js';
import { sleep } from '../util/timers.js';
import { fromResponse, isResponse, toAnswer, type Answer } from './answer.js';
import { breachOfReply, breachOfRequest } from './breaches.js';
import { Documented, NoSampleError, type Source } from './documented.js';
import type { Pattern } from './pattern.js';
import { receive, type Outgoing, type Received } from './received.js';
import { chooseRule, noRuleError, toCall, type Rule } from './rules.js';
import type { Call } from './types.js';

/** A request that is to go to the network after all. */
export interface Passed {
  readonly passed: Received;
}

const disconnected = (request: Received): NetworkError =>
  Object.assign(new NetworkError(request, 'failed with ECONNRESET: the mock disconnected'), { code: 'ECONNRESET' });

const restored = (request: Outgoing): ApiError =>
  new ApiError(request, 'was for a mock that has been restored: await it before restore()');

const toError = (request: Outgoing, cause: unknown): Error =>
  cause instanceof ApiError ? cause : new ApiError(request, `failed in its mock: ${String(cause)}`, { cause });

const isRefusal = (status = 0): boolean => status >= 400 && status < 500;

/** Whether a rule may answer a bad request as a server would. */
const mayRefuse = ({ status, body }: Rule): boolean =>
  isRefusal(isResponse(body) ? body.status : status) || (isFunction(body) && status === undefined);

async function answerBy(
  rule: Rule,
  request: Received,
  call: Call,
  documented: Documented | undefined,
): Promise<Answer> {
  const { headers = [], isOnce } = rule;
  const body = isFunction(rule.body) ? await rule.body(call) : rule.body;
  if (isResponse(body)) return fromResponse(body, headers, isOnce || isFunction(rule.body), !!documented);
  const status = rule.status ?? documented?.successStatus ?? (body === undefined ? 204 : 200);
  if (documented && body === undefined && status >= 300) return documented.answer(status, headers);
  const expected =
    documented?.messageAt(status)?.forms[0]?.type ?? request.headers.accept?.replace(/[,;].*/s, '') ?? '';
  return toAnswer(status, body, headers, documented && status >= 500 && isString(body) ? '' : expected);
}

/** A mock's rules, and the requests that it has had. */
export class Server {
  /** The newest first. */
  #rules: Rule[] = [];
  #requests: Received[] = [];
  #failures: Error[] = [];
  readonly #life = new AbortController();

  constructor(
    readonly source: Source | undefined,
    private readonly passesOthers: boolean,
  ) {}

  end(): void {
    this.#life.abort();
  }

  reset(): void {
    [this.#rules, this.#requests, this.#failures] = [[], [], []];
  }

  refuseIfOver(): void {
    if (this.#life.signal.aborted) misuse('This mock has been restored, so it takes no more rules: call mock() again');
  }

  add(rule: Rule): void {
    this.refuseIfOver();
    this.#rules.unshift(rule);
  }

  unused(): string[] {
    return this.#rules.flatMap(({ uses, pattern }) => (uses ? [] : String(pattern))).reverse();
  }

  failures(): Error[] {
    return [...this.#failures];
  }

  calls(pattern: Pattern | undefined): Call[] {
    return this.#requests.flatMap(request => {
      if (!pattern) return toCall(request, []);
      const comparison = pattern.compareNow(request);
      return comparison && !comparison.difference ? toCall(request, pattern.paramsFrom(comparison)) : [];
    });
  }

  /**
   * It rejects with an ApiError, which no layer takes for a failure of the network. So does a body that is a stream,
   * when the mock is restored. `closing` is aborted then too.
   */
  async answer(outgoing: Outgoing, closing: AbortController): Promise<Answer | Passed> {
    const { signal } = closing;
    const explained = (error: unknown): never => {
      throw this.#life.signal.aborted ? restored(outgoing) : error;
    };
    const stopHearing = onAbort(this.#life.signal, () => closing.abort());
    const work = (): Promise<Answer | Passed> =>
      this.#recorded(outgoing, signal).then(answer => {
        if (signal.aborted && 'body' in answer && isStream(answer.body)) closeStream(answer.body);
        return answer;
      });
    const answer = await abortable(signal, work).catch((error: unknown) => (stopHearing(), explained(error)));
    if (!('body' in answer && isStream(answer.body))) return (stopHearing(), answer);
    const reader = readerOf(answer.body);
    onAbort(signal, () => (stopHearing(), void reader.cancel().catch(noop)));
    const chunks: AsyncIterator<Uint8Array | string | undefined> = {
      async next() {
        // A cancelled read looks like the end, so the abort has to come first.
        const read = await abortable(signal, () => reader.read()).catch(explained);
        if (read.done) stopHearing();
        return read as IteratorResult<Uint8Array | string>;
      },
      return: () => (closing.abort(), Promise.resolve({ done: true, value: undefined })),
    };
    return { ...answer, body: { [Symbol.asyncIterator ?? '@@asyncIterator']: () => chunks } as Answer['body'] };
  }

  /** A failure that comes after a reset is kept too, so that it fails the next test and is not lost. */
  #fail(outgoing: Outgoing, cause: unknown, signal: AbortSignal): never {
    if (signal.aborted && (cause as Error | undefined)?.name === (reasonOf(signal) as Error).name) throw cause;
    const error = toError(outgoing, cause);
    this.#failures.push(error);
    throw error;
  }

  async #recorded(outgoing: Outgoing, signal: AbortSignal): Promise<Answer | Passed> {
    const request = await receive(outgoing).catch((cause: unknown) => Promise.reject(toError(outgoing, cause)));
    this.#requests.push(request);
    const answer = await this.#answer(request, signal).catch((cause: unknown) => this.#fail(outgoing, cause, signal));
    if (!answer) throw disconnected(request);
    return answer;
  }

  /** Undefined for a connection that breaks. */
  async #answer(request: Received, signal: AbortSignal): Promise<Answer | Passed | undefined> {
    const documented = this.source && Documented.find(this.source, request);
    const { match, verdicts } = await chooseRule(this.#rules, request, !!documented || this.passesOthers);
    const [rule, comparison] = match ?? [];
    const breach = documented && !rule?.passes ? breachOfRequest(documented, request) : undefined;
    if (breach && !(rule && mayRefuse(rule))) throw breach;
    if (!rule || !comparison) {
      return this.#withoutRule(request, documented) ?? Promise.reject(noRuleError(request, verdicts));
    }
    // Another request may have taken it meanwhile.
    if (rule.isOnce && rule.uses) return this.#answer(request, signal);
    rule.uses++;
    if (rule.delay) await sleep(rule.delay, signal);
    if (rule.passes) return { passed: request };
    if (rule.disconnects) return undefined;
    const call = toCall(request, rule.pattern.paramsFrom(comparison));
    const answer = await answerBy(rule, request, call, documented).catch((error: unknown) => {
      throw breach ?? error;
    });
    // As `Response.error()` has it.
    if (!answer.status) return undefined;
    const ownBreach = documented && breachOfReply(documented, request, answer);
    if (breach && (ownBreach ?? !isRefusal(answer.status))) throw breach;
    if (ownBreach) throw ownBreach;
    return answer;
  }

  #withoutRule(request: Received, documented: Documented | undefined): Promise<Answer> | Passed | undefined {
    try {
      return documented?.answer(documented.usualStatus) ?? (this.passesOthers ? { passed: request } : undefined);
    } catch (error) {
      if (this.passesOthers && error instanceof NoSampleError) return { passed: request };
      throw error;
    }
  }
}
