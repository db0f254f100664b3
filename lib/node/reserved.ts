/** What loggers, test matchers and frameworks look for on any value. */
const PROBES = ['toJSON', '$$typeof', 'asymmetricMatch', 'nodeType', '_isMockFunction', '_isVue'];

const PROMISE_NAMES = ['then', 'catch', 'finally'];

const WORDS = /* @__PURE__ */ new Set([...PROMISE_NAMES, ...PROBES, ...Object.getOwnPropertyNames(Object.prototype)]);

const MODIFIER_NAME = /^_[A-Z][A-Z\d_]*$/;

export const isModifierName = (name: string): boolean => name.startsWith('_') && MODIFIER_NAME.test(name);
export const isPromiseName = (name: unknown): name is 'then' | 'catch' | 'finally' =>
  PROMISE_NAMES.includes(name as string);

/** Whether a property is anything but a segment. */
export const isReserved = (name: string): boolean =>
  WORDS.has(name) || name.startsWith('__') || name.startsWith('@@') || isModifierName(name);
