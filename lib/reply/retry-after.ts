import type { IncomingReply } from './incoming.js';

type Head = Pick<IncomingReply, 'status' | 'header'>;

// Each function gives NaN where a header is missing or is nonsense.

const amountIn = (text: string | null | undefined): number => (/^\d+(\.\d+)?$/.test(text ?? '') ? Number(text) : NaN);

/** Date.parse alone would find a date in "-1" or "soon 5". The asctime form names no zone, but is GMT like the others. */
const timeIn = (text: string | null): number =>
  text && /\d\d:\d\d:\d\d/.test(text) ? Date.parse(text.replace(/ \d{4}$/, '$& GMT')) : NaN;

/** The time on the server's clock. `Date` has whole seconds, so our own clock is taken where it agrees. */
function serverTime(reply: Head): number {
  const date = timeIn(reply.header('date'));
  return date ? Math.min(Math.max(Date.now(), date), date + 999) : Date.now();
}

/** Seconds to go, or a Unix time in seconds or in ms. A time that has passed tells nothing. */
function parseReset(text: string | null | undefined, now: number): number {
  const amount = amountIn(text);
  if (amount < 1e9) return amount * 1000;
  const wait = amount * (amount < 1e12 ? 1000 : 1) - now;
  return wait > 0 ? wait : NaN;
}

/** What each quota has left, and when it resets. */
function quotasIn(reply: Head): [left: number, reset: string | null | undefined][] {
  const header = reply.header('ratelimit') ?? '';
  // Early drafts have one `remaining=0, reset=5`, and later ones a list such as `"day";r=0;t=5`.
  const policies = /\breset=/.test(header) ? [header] : header.split(',');
  return [
    ...policies.map((policy): [number, string | undefined] => [
      amountIn(/\b(?:r|remaining)=([\d.]+)/.exec(policy)?.[1]),
      /\b(?:t|reset)=([\d.]+)/.exec(policy)?.[1],
    ]),
    ...['ratelimit-', 'x-ratelimit-'].map((prefix): [number, string | null] => [
      amountIn(reply.header(`${prefix}remaining`)),
      reply.header(`${prefix}reset`),
    ]),
  ];
}

/** The spent quotas count. One that does not say what it has left counts only where no other has any. */
function quotaWait(reply: Head, now: number): number {
  const quotas = quotasIn(reply);
  const someRemains = quotas.some(([left]) => left >= 1);
  const waits = quotas.map(([left, reset]) => (left < 1 || !someRemains ? parseReset(reset, now) : NaN));
  return Math.max(...waits.filter(wait => wait >= 0));
}

/** The ms that a reply asks the client to wait, if it does. */
export function askedWait(reply: Head): number | undefined {
  const now = serverTime(reply);
  const retryAfter = reply.header('retry-after');
  const waits = [Math.max(timeIn(retryAfter) - now, 0), amountIn(retryAfter) * 1000];
  // Servers put quota headers on every reply, and only with these statuses is the quota the problem.
  if (reply.status === 429 || reply.status === 403) {
    waits.push(amountIn(reply.header('retry-after-ms')), quotaWait(reply, now));
  }
  return waits.find(wait => wait >= 0);
}
