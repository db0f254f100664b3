import { ValidationError } from '../index.js';
import type { Subject } from '../errors.js';
import type { ContractOperation } from '../openapi/contract-format.js';
import { isJsonType } from '../reply/parse.js';
import { isBytes, isString } from '../util/guards.js';
import { replyFor, type Catalog, type Operations } from './catalog.js';
import { check } from './checker.js';
import { fault, NO_FAULTS, type Faults } from './faults.js';
import { speaksOfText, type Schema, type Side } from './schema.js';

// What a document says of a whole request or reply.

const NOT_JSON = [fault('type', 'must be JSON')];

/** The faults against the first of the operations, unless another has none. */
function againstAny(operations: Operations, judge: (operation: ContractOperation) => Faults): Faults {
  const verdicts = operations.map(judge);
  return verdicts.every(faults => faults.length) ? (verdicts[0] as Faults) : NO_FAULTS;
}

/** `text` is the body, where that is JSON. */
export function requestFaults(catalog: Catalog, operations: Operations, hasBody: boolean, text: unknown): Faults {
  return againstAny(operations, ({ request }) => {
    if (!hasBody) return request?.required ? [fault('required', 'is missing')] : NO_FAULTS;
    if (request?.json === undefined || !isString(text)) return NO_FAULTS;
    const parsed = tryJson(text);
    return parsed ? check(parsed.value, request.json, 'request', catalog.resolve) : NOT_JSON;
  });
}

export function tryJson(text: string): { value: unknown } | undefined {
  try {
    return { value: JSON.parse(text) };
  } catch {
    return undefined;
  }
}

interface ReadReply {
  readonly status: number;
  readonly type: string | null | undefined;
  /** The request's `accept` header. */
  readonly asked: string | undefined;
  /** Undefined for no body. */
  readonly value: unknown;
}

export function replyFaults(
  catalog: Catalog,
  operations: Operations,
  { status, type, asked, value }: ReadReply,
): Faults {
  return againstAny(operations, operation => {
    const message = replyFor(operation, status);
    // Few documents list every failure, but a success that is not listed has no type.
    const isUnlisted = !message && status < 300 && Object.keys(operation.replies).some(key => key.startsWith('2'));
    if (isUnlisted) return [fault('status', `has the status ${status}, which is not documented`)];
    if (message?.json === undefined || [204, 205, 304].includes(status)) return NO_FAULTS;
    const isOtherForm =
      type && !isJsonType(type) && (!isJsonType(message.type) || asked?.includes(type.replace(/;.*/s, '')));
    if (isOtherForm) return NO_FAULTS;
    if (value === undefined) return isJsonType(message.type) ? [fault('required', 'is missing')] : NO_FAULTS;
    const isUnparsed = !isJsonType(type) && (isString(value) || isBytes(value));
    if (isUnparsed && !speaksOfText(message.json as Schema, catalog.resolve)) return NOT_JSON;
    return check(value, message.json, 'reply', catalog.resolve);
  });
}

/** One line or event. With `isText`, it has not been parsed, and the document may mean it as text or as JSON. */
export function itemFaults(
  catalog: Catalog,
  operations: Operations,
  status: number,
  item: unknown,
  isText = false,
): Faults {
  if (isText && item === '[DONE]') return NO_FAULTS;
  return againstAny(operations, operation => {
    const schema = replyFor(operation, status)?.stream?.item ?? true;
    const judge = (value: unknown): Faults => check(value, schema, 'reply', catalog.resolve);
    if (!isText) return judge(item);
    const asText = speaksOfText(schema, catalog.resolve) ? judge(item) : NOT_JSON;
    const parsed = asText.length && tryJson(item as string);
    return parsed ? judge(parsed.value) : asText;
  });
}

export function toError(request: Subject, side: Side, faults: Faults, value: unknown): ValidationError {
  const issues = faults.map(({ pointer, message }) => ({
    message: `${message}, by the document's ${side}`,
    path: pointer
      .split('/')
      .slice(1)
      .map(step => step.replaceAll('~1', '/').replaceAll('~0', '~')),
  }));
  return new ValidationError(request, issues, value);
}
