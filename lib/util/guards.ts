export type Plain = Record<string, unknown>;

/** The built-in class of a value. Unlike `instanceof`, it holds across realms and polyfills. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

export const isString = (value: unknown): value is string => typeof value === 'string';
export const isNumber = (value: unknown): value is number => typeof value === 'number';
export const isFunction = (value: unknown): value is (...args: unknown[]) => unknown => typeof value === 'function';
export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
export const isList: (value: unknown) => value is readonly unknown[] = Array.isArray;
export const isDate = (value: unknown): value is Date => tagOf(value) === 'Date';

/** Made by a literal in any realm, or with no prototype. */
export function isPlain(value: unknown): value is Plain {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

export const isBytes = (value: unknown): value is ArrayBuffer | ArrayBufferView =>
  ArrayBuffer.isView(value) || tagOf(value) === 'ArrayBuffer';

/** An object of somebody's own class, and not of a built-in one such as Map or Promise. */
export const isInstance = (value: unknown): value is Plain => tagOf(value) === 'Object' && !isPlain(value);

// React Native's and happy-dom's classes have no tag, so an instance is also known by what it can do.

const has = (value: unknown, ...members: string[]): boolean =>
  isInstance(value) && members.every(name => name in value);

export const isBlob = (value: unknown): value is Blob =>
  /^(Blob|File)$/.test(tagOf(value)) || has(value, 'slice', 'size', 'type');
export const isUrl = (value: unknown): value is URL => tagOf(value) === 'URL' || has(value, 'href', 'searchParams');
export const isParams = (value: unknown): value is URLSearchParams =>
  tagOf(value) === 'URLSearchParams' || has(value, 'append', 'getAll', 'sort');
export const isFormData = (value: unknown): value is FormData =>
  tagOf(value) === 'FormData' || (has(value, 'append', 'getAll') && !isParams(value));
export const isBlobOrForm = (value: unknown): value is Blob | FormData => isBlob(value) || isFormData(value);
