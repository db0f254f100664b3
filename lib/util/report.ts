/** Calls a user's logger. One that is slow or broken must not change what becomes of the send. */
export function reportTo(call: () => unknown): void {
  new Promise(resolve => resolve(call())).catch((error: unknown) => console.error(error));
}
