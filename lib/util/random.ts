/** 128 bits as digits. It is no secret, so where React Native has no `crypto`, Math.random serves. */
export function randomId(): string {
  const words = new Uint32Array(4);
  return (globalThis.crypto?.getRandomValues(words) ?? words.map(() => Math.random() * 2 ** 32)).join('-');
}
