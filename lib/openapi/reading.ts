import { isJsonType } from '../reply/parse.js';
import type { Route } from '../request/facts.js';
import type { WireRule } from './table.js';

/** How a success is read where the document knows better than the reply's content type. */
export const readerFor =
  ({ reads, parses = [] }: WireRule): Route['reads'] =>
  reply => {
    if (reads !== 'bytes') return reply.size ? reads : undefined;
    const type = reply.header('content-type') ?? '';
    // A file may be empty, but a 202 only says that it is not ready.
    const isAbsent = !reply.size && (reply.hasNoBody || reply.status === 202);
    const isParsed = parses.includes(isJsonType(type) ? 'json' : type.replace(/;.*/s, '').trim().toLowerCase());
    return isAbsent || isParsed ? undefined : reads;
  };
