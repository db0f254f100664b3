import { remembered, partsOf, type Keywords, type Resolve, type Schema } from './schema.js';

// Which fields a request or a reply may lack.

export type Side = 'request' | 'reply';

const hasMark = (field: Schema, resolve: Resolve, isMarked: (part: Keywords) => unknown): boolean =>
  [...partsOf(field, resolve)].some(isMarked);

export const isWriteOnly = remembered((field: Keywords, resolve: Resolve) =>
  hasMark(field, resolve, part => part.writeOnly),
);

const keysWhere = (isMarked: (part: Keywords) => unknown): ((schema: Keywords, resolve: Resolve) => Set<string>) =>
  remembered((schema: Keywords, resolve: Resolve) => {
    const fields = [...partsOf(schema, resolve)].flatMap(({ properties = {} }) => Object.entries(properties));
    return new Set(fields.flatMap(([key, field]) => (hasMark(field, resolve, isMarked) ? key : [])));
  });

const EXCUSED = {
  // Version 1 has only the default itself.
  request: keysWhere(part => part.readOnly || part.hasDefault || part.default !== undefined),
  reply: keysWhere(part => part.writeOnly),
};

/** Whether a required field may be absent on this side. One schema may require a field that another describes. */
export const isExcused = (key: string, describers: readonly Schema[], side: Side, resolve: Resolve): boolean =>
  describers.some(schema => typeof schema === 'object' && EXCUSED[side](schema, resolve).has(key));
