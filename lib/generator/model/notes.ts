import type { Plain } from '../../util/guards.js';
import type { Spelling } from './spellings.js';

// What the client cannot do by itself, and what the command leaves out.

const isFilled = (value: unknown): boolean => Object.keys(Object(value) as Plain).length > 0;

export function operationNotes({ operation, isShared, literal }: Spelling, ownServer: string | undefined): string[] {
  const { method, path, value, parameters } = operation;
  const name = `${method.toUpperCase()} ${path}`;
  const notes = [
    ownServer && `has a server of its own: call it on createClient(${JSON.stringify(ownServer)})`,
    isShared && literal && 'differs from another operation only in its query: give that with _QUERY',
    isFilled(value.callbacks) && 'has callbacks, which get no types',
    parameters.some(each => each.value.in === 'querystring') &&
      'describes its whole query as one value: its keys get no types, and queryStyle can write another format',
  ];
  return notes.flatMap(note => (note ? `${name} ${note}` : []));
}

/** `reached` is every object that the kept operations lead to. */
export function documentNotes(document: Plain, reached: ReadonlySet<object>, hasBigint: boolean): string[] {
  const has = (test: (each: Plain) => unknown): boolean => [...(reached as ReadonlySet<Plain>)].some(test);
  const notes = [
    !hasBigint &&
      has(each => each.format === 'int64' && each.type !== 'string') &&
      'The document has int64 values, which are rounded past 2^53: pass --bigint to keep them whole',
    isFilled(document.webhooks ?? document['x-webhooks']) && 'Webhooks get no types',
    has(each => each.prefixEncoding ?? each.itemEncoding) &&
      'prefixEncoding and itemEncoding are left out: give such a multipart body as bytes',
    has(each => each.propertyName && each.defaultMapping) &&
      "A discriminator's defaultMapping is left out of its union",
    has(each => typeof each.$dynamicRef === 'string') && 'A $dynamicRef is typed as unknown',
  ];
  return notes.filter(note => note !== false);
}
