import type { OwnPlugin } from '../types/own-plugin.js';
import type { Plugin } from '../types/plugin.js';
import { abortable } from '../util/abort.js';
import { isNumber } from '../util/guards.js';
import { misuse } from '../util/misuse.js';
import { inWorkerd } from '../util/platform.js';
import { AT_LEAST_ONE, checkSettings } from '../util/rules.js';
import { PollingQueue } from './rate-limit/polling-queue.js';
import { WakingQueue } from './rate-limit/queue.js';
import { Quota, type SlotQueue } from './rate-limit/quota.js';
import { QueueTurn } from './rate-limit/turn.js';
import { MAY_HIT, stage, TURNS } from './stages.js';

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
  const plugin: OwnPlugin = {
    '~stage': stage('queue'),
    async send(request, next) {
      const { signal } = request;
      const mayHit = !!MAY_HIT.in(request);
      // What the cache may answer first runs with no slot. If it then finds none free, it waits and runs again.
      for (let waitsFirst = !mayHit; ; waitsFirst = true) {
        const turn = new QueueTurn(queue, signal, mayHit);
        try {
          const waiting = waitsFirst && turn.rejoin();
          if (waiting) await waiting;
          const queued = TURNS.on(request, [...(TURNS.in(request) ?? []), turn]);
          // A hook further in may ignore the signal and hang, and must not keep the slot.
          const reply = await abortable(signal, () => next(queued));
          if (!turn.isPutOff) return reply;
        } catch (error) {
          if (!turn.isPutOff) throw error;
        } finally {
          turn.end();
        }
      }
    },
  };
  return plugin;
}
