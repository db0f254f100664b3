import { scheduler } from 'node:timers/promises';

const waiting: (() => void)[] = [];

function wakeAll(): void {
  for (const wake of waiting.splice(0)) wake();
}

/**
 * Calls back once the event loop has read every socket that is ready. Replies that came together then go
 * through each stage together, while its code is in the processor's cache, and not one by one between system calls.
 */
export function afterReads(wake: () => void): void {
  // Not setImmediate, which a test's fake timers would stop.
  if (waiting.push(wake) === 1) void scheduler.yield().then(wakeAll);
}
