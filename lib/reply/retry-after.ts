import type { IncomingReply } from './incoming.js';

const amountIn = (text: string | null | undefined): number => (/^\d+(\.\d+)?$/.test(text ?? '') ? Number(text) : NaN);

/** NaN for nonsense. Date.parse alone would find a date in "-1" or "soon 5". */
function parseRetryAfter(header: string): number {
  // The asctime form ends with the year and names no zone, but is GMT like the others.
  return /\d\d:\d\d:\d\d/.test(header)
    ? Math.max(Date.parse(header.replace(/ \d{4}$/, '$& GMT')) - Date.now(), 0)
    : amountIn(header) * 1000;
}

/** Seconds to go, or a Unix time in seconds or in ms. NaN for a time that has passed, which tells nothing. */
function parseReset(text: string | null | undefined): number {
  const amount = amountIn(text);
  if (amount < 1e9) return amount * 1000;
  const wait = amount * (amount < 1e12 ? 1000 : 1) - Date.now();
  return wait > 0 ? wait : NaN;
}

/** The RateLimit header has `reset=5` in its early drafts, and a list such as `"day";r=0;t=5` in later ones. */
function parseRateLimit(header: string): number {
  const policies = header.split(',');
  const spent = policies.filter(policy => /\br=0\b/.test(policy));
  const waits = (spent.length ? spent : policies).map(policy => parseReset(/\b(?:t|reset)=([\d.]+)/.exec(policy)?.[1]));
  return Math.max(...waits.filter(wait => wait >= 0));
}

/** The ms that a reply asks the client to wait, if it does. */
export function askedWait(reply: IncomingReply): number | undefined {
  const waits = [parseRetryAfter(reply.header('retry-after') ?? '')];
  // Servers put quota headers on every reply, and only with these statuses is the quota the problem.
  if (reply.status === 429 || reply.status === 403) {
    waits.push(
      amountIn(reply.header('retry-after-ms')),
      parseRateLimit(reply.header('ratelimit') ?? ''),
      parseReset(reply.header('ratelimit-reset')),
      parseReset(reply.header('x-ratelimit-reset')),
    );
  }
  return waits.find(wait => wait >= 0);
}
