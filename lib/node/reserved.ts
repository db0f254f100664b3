/** What loggers, test matchers and frameworks look for on any value. */
const PROBES =
  /^(constructor|to(Locale)?String|toJSON|valueOf|hasOwnProperty|isPrototypeOf|propertyIsEnumerable|\$\$typeof|asymmetricMatch|nodeType|_isMockFunction|_isVue)$|^@@/;

export const isProbe = (name: string): boolean => PROBES.test(name) || name.startsWith('__');
export const isModifierName = (name: string): boolean => /^_[A-Z][A-Z\d_]*$/.test(name);
export const isPromiseName = (name: unknown): name is 'then' | 'catch' | 'finally' =>
  name === 'then' || name === 'catch' || name === 'finally';

/** Whether a property is anything but a segment. */
export const isReserved = (name: string): boolean =>
  isPromiseName(name) || isProbe(name) || (name[0] === '_' && isModifierName(name));
