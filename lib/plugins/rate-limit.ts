import type { OwnPlugin } from '../types/own-plugin.js';
import type { Plugin } from '../types/plugin.js';
import { abortable } from '../util/abort.js';
import { isNumber } from '../util/guards.js';
import { misuse } from '../util/misuse.js';
import { inWorkerd } from '../util/platform.js';
import { AT_LEAST_ONE, checkSettings } from '../util/rules.js';
import { isPending } from '../util/soon.js';
import { PollingQueue } from './rate-limit/polling-queue.js';
import { WakingQueue } from './rate-limit/queue.js';
import { Quota, type SlotQueue } from './rate-limit/quota.js';

/**
 * Queues attempts, first in, first out, for every node below. A slot is free again at the reply's headers.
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
    '~trusted': true,
    async send(request, next) {
      const slot = queue.enter(request.signal);
      const free = isPending(slot) ? await slot : slot;
      try {
        // A hook further in may ignore the signal and hang, and must not keep the slot.
        return await abortable(request.signal, () => next(request));
      } finally {
        free();
      }
    },
  };
  return plugin;
}
