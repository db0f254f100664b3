import { factsOf } from '../request/facts.js';
import type { ApiRequest, NextHook, Plugin, Reply } from '../types/plugin.js';
import { abortable } from '../util/abort.js';
import { isNumber } from '../util/guards.js';
import { misuse } from '../util/misuse.js';
import { inWorkerd } from '../util/platform.js';
import { AT_LEAST_ONE, checkSettings } from '../util/rules.js';
import { isPending } from '../util/soon.js';
import { PollingQueue } from './rate-limit/polling-queue.js';
import { WakingQueue } from './rate-limit/queue.js';
import { Quota, type SlotQueue } from './rate-limit/quota.js';
import { QueueTurn } from './rate-limit/turn.js';
import { joinQueues, repeatable, TURNS } from './stages.js';

/**
 * Queues attempts, first in, first out, for every node below. A slot is free again at the reply's headers.
 * A hit in `httpCache` neither waits nor counts.
 * At most `perSecond` start in any one second; `0.5` is one in any two.
 * @example
 * const polite = api._USE(rateLimit({ concurrency: 4, perSecond: 10 }));
 */
export function rateLimit(settings: { concurrency?: number | undefined; perSecond?: number | undefined }): Plugin {
  checkSettings('rateLimit', settings, {
    concurrency: AT_LEAST_ONE,
    perSecond: ['a number above 0', value => isNumber(value) && value > 0],
  });
  if (!settings.concurrency && !settings.perSecond) misuse('rateLimit needs concurrency or perSecond');
  const quota = new Quota(settings.concurrency ?? Infinity, settings.perSecond ?? Infinity);
  const queue: SlotQueue = inWorkerd() ? new PollingQueue(quota) : new WakingQueue(quota);

  async function inTurn(request: ApiRequest, next: NextHook): Promise<Reply> {
    const { signal } = request;
    const { mayAnswer } = factsOf(request);
    const turn = new QueueTurn(queue, signal, !mayAnswer || request.method !== 'GET');
    const queued = TURNS.on(request, [...(TURNS.in(request) ?? []), turn]);
    try {
      // What the cache may answer runs with no slot. Should it miss after all, it waits there.
      const mayHit = mayAnswer?.(request);
      const waiting = !(isPending(mayHit) ? await mayHit : mayHit) && joinQueues(queued);
      if (waiting) await waiting;
      // A hook further in may ignore the signal and hang, and must not keep the slot.
      return await abortable(signal, () => next(queued));
    } finally {
      turn.end();
    }
  }

  return {
    send: (request, next) =>
      factsOf(request).mayAnswer ? repeatable(request, each => inTurn(each, next)) : inTurn(request, next),
  };
}
