import { isJsonType, TEXT_TYPE } from '../reply/parse.js';
import type { Route } from '../request/facts.js';
import type { WireRule } from './table.js';

/** How a success is read where the document knows better than the reply's content type. */
export const readerFor =
  ({ reads, parses = [], fileTypes = [] }: WireRule): Route['reads'] =>
  reply => {
    if (reads !== 'bytes') return reply.size ? reads : undefined;
    const type = (reply.header('content-type') ?? '').replace(/;.*/s, '').trim().toLowerCase();
    // A file may be empty, but another status with no body says only that there is none yet.
    if (!reply.size) {
      return reply.hasNoBody || (reply.status !== 200 && (!type || reply.status === 202)) ? undefined : reads;
    }
    const isJson = type ? isJsonType(type) : /[[{]/.test(String.fromCharCode(reply.peek()[0]?.[0] ?? 0));
    const isText = TEXT_TYPE.test(type) && !fileTypes.includes(type);
    return (isJson ? parses.includes('json') : isText && parses.includes('text')) ? undefined : reads;
  };
