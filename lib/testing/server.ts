import type { Catalog } from '../contract/catalog.js';
import { ApiError, NetworkError } from '../index.js';
import { isFunction } from '../util/guards.js';
import { misuse } from '../util/misuse.js';
import { sleep } from '../util/timers.js';
import { fromResponse, isResponse, toAnswer, type Answer } from './answer.js';
import { Documented } from './documented.js';
import type { Pattern } from './pattern.js';
import { receive, type Outgoing, type Received } from './received.js';
import { matchIn, noRuleError, toCall, type Rule } from './rules.js';
import type { Call } from './types.js';

const disconnected = (request: Received): NetworkError =>
  Object.assign(new NetworkError(request, 'failed with ECONNRESET: the mock disconnected'), { code: 'ECONNRESET' });

async function answerBy(
  rule: Rule,
  request: Received,
  call: Call,
  documented: Documented | undefined,
): Promise<Answer> {
  const { headers = [] } = rule;
  const body = isFunction(rule.body) ? await rule.body(call) : rule.body;
  if (isResponse(body)) return fromResponse(body, headers);
  const status = rule.status ?? documented?.successStatus ?? (body === undefined ? 204 : 200);
  if (documented && body === undefined && status >= 300) return documented.example(status, headers);
  const expected =
    documented?.messageAt(status)?.forms[0]?.type ?? request.headers.accept?.replace(/[,;].*/s, '') ?? '';
  return toAnswer(status, body, headers, expected);
}

/** A mock's rules, and the requests that it has had. */
export class Server {
  /** The newest first. */
  readonly #rules: Rule[] = [];
  readonly #requests: Received[] = [];
  #isOver = false;

  constructor(private readonly catalog: Catalog | undefined) {}

  end(): void {
    this.#isOver = true;
  }

  refuseIfOver(): void {
    if (this.#isOver) misuse('This mock has been restored, so it takes no more rules: call mock() again');
  }

  add(rule: Rule): void {
    this.refuseIfOver();
    this.#rules.unshift(rule);
  }

  unused(): string[] {
    return this.#rules.flatMap(({ uses, pattern }) => (uses ? [] : String(pattern))).reverse();
  }

  calls(pattern: Pattern | undefined): Call[] {
    return this.#requests.flatMap(request => {
      const comparison = pattern?.compare(request);
      return comparison?.difference ? [] : toCall(request, (comparison && pattern?.paramsFrom(comparison)) ?? []);
    });
  }

  /** It rejects with an ApiError, which no layer takes for a failure of the network. */
  async answer(outgoing: Outgoing, signal: AbortSignal | null | undefined): Promise<Answer> {
    if (this.#isOver) throw new ApiError(outgoing, 'was for a mock that has been restored: await it before restore()');
    try {
      const request = await receive(outgoing);
      this.#requests.push(request);
      return await this.#answer(request, signal);
    } catch (cause) {
      if (cause instanceof ApiError || signal?.aborted) throw cause;
      throw new ApiError(outgoing, `failed in its mock: ${String(cause)}`, { cause });
    }
  }

  async #answer(request: Received, signal: AbortSignal | null | undefined): Promise<Answer> {
    const documented = this.catalog && Documented.find(this.catalog, request);
    documented?.checkRequest();
    await Promise.all(this.#rules.map(({ pattern }) => pattern.prepare()));
    const verdicts = this.#rules.map(rule => [rule, rule.pattern.compare(request)] as const);
    const match = matchIn(verdicts);
    if (!match && documented) return documented.example(documented.successStatus);
    if (!match) throw noRuleError(request, verdicts);
    const [rule, comparison] = match;
    rule.uses++;
    if (rule.delay) await sleep(rule.delay, signal);
    if (rule.disconnects) throw disconnected(request);
    const answer = await answerBy(rule, request, toCall(request, rule.pattern.paramsFrom(comparison)), documented);
    // As `Response.error()` has it.
    if (!answer.status) throw disconnected(request);
    documented?.checkReply(answer);
    return answer;
  }
}
