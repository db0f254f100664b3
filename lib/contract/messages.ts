import { ValidationError } from '../index.js';
import type { Subject } from '../errors.js';
import { parseWithBigints } from '../openapi/bigints.js';
import { isJsonType } from '../reply/parse.js';
import { isBytes, isString } from '../util/guards.js';
import type { Catalog } from './catalog.js';
import { check } from './checker.js';
import { describeFault, fault, listFaults, MISSING, NO_FAULTS, shownPath, type Faults } from './faults.js';
import { formsFor, jsonFormsOf, listedReply, replyFor, streamsOf, type Form, type Operations } from './operations.js';
import { speaksOfText, type Schema } from './schema.js';
import type { Side } from './sides.js';

// What a document says of a whole request or reply.

const NOT_JSON = fault('must be JSON');
const UNKNOWN_EVENT = fault('is an event whose name is not documented');

const MOST_ISSUES = 25;

/** The faults against the first of the choices, unless another has none. */
export function againstAny<Choice>(choices: readonly Choice[], judge: (choice: Choice) => Faults): Faults {
  const verdicts = choices.map(judge);
  return verdicts.find(({ count }) => !count) ?? verdicts[0] ?? NO_FAULTS;
}

export function tryJson(text: string, parse: (text: string) => unknown = JSON.parse): { value: unknown } | undefined {
  try {
    return { value: parse(text) };
  } catch {
    return undefined;
  }
}

interface SentBody {
  readonly type: string | undefined;
  /** Where the body is JSON, and can be read. */
  readonly text: string | undefined;
  /** That text's value, where the caller has it. */
  readonly parsed?: unknown;
}

/** `body` is undefined where there is none. */
export function requestFaults(catalog: Catalog, operations: Operations, body: SentBody | undefined): Faults {
  return againstAny(operations, ({ request }) => {
    if (!body) return request?.required ? MISSING : NO_FAULTS;
    const forms = formsFor(jsonFormsOf(request), body.type ?? '');
    if (!forms.length || body.text === undefined) return NO_FAULTS;
    const isExact = body.parsed !== undefined && !/\d{16}/.test(body.text);
    const parsed = isExact ? { value: body.parsed } : tryJson(body.text, parseWithBigints);
    return parsed
      ? againstAny(forms, ({ schema }) => check(parsed.value, schema, 'request', catalog.resolve))
      : NOT_JSON;
  });
}

interface ReadReply {
  readonly status: number;
  readonly type: string;
  /** Undefined for no body. */
  readonly value: unknown;
}

/** `asked` is the request's `accept` header. */
export function replyFaults(catalog: Catalog, operations: Operations, reply: ReadReply, asked = ''): Faults {
  const { status, type, value } = reply;
  const againstForm = (form: Form): Faults => {
    const isOtherForm =
      type && !isJsonType(type) && (!isJsonType(form.type) || asked.includes(type.replace(/;.*/s, '').toLowerCase()));
    if (isOtherForm) return NO_FAULTS;
    if (value === undefined) return isJsonType(form.type) ? MISSING : NO_FAULTS;
    const isUnparsed = !isJsonType(type) && (isString(value) || isBytes(value));
    if (isUnparsed && !speaksOfText(form.schema as Schema, catalog.resolve)) return NOT_JSON;
    return check(value, form.schema, 'reply', catalog.resolve);
  };
  return againstAny(operations, operation => {
    const isRedirect = status >= 300 && status < 400;
    // `default` describes errors, and the body of a redirect is nobody's data.
    const message = isRedirect ? listedReply(operation, status) : replyFor(operation, status);
    // Few documents list every failure, but a success that is not listed has no type.
    const isUnlisted = !message && status < 300 && Object.keys(operation.replies).some(key => key.startsWith('2'));
    if (isUnlisted) return fault(`has the status ${status}, which is not documented`);
    return [204, 205, 304].includes(status) ? NO_FAULTS : againstAny(formsFor(jsonFormsOf(message), type), againstForm);
  });
}

/** A line, or an event's data. */
interface ReadItem extends ReadReply {
  readonly event?: string | undefined;
  /** It has not been parsed, and the document may mean it as text or as JSON. */
  readonly isText?: boolean | undefined;
}

/** The schemas that an item may have. None for an event that is not documented. */
function schemasOf({ item, events }: Form, name: string | undefined): unknown[] {
  if (!events) return [item];
  const named = events.filter(({ names }) => name === undefined || names?.includes(name));
  return (named.length ? named : events.filter(({ names }) => !names)).map(({ data }) => data);
}

export function itemFaults(catalog: Catalog, operations: Operations, item: ReadItem): Faults {
  const { status, type, value, event, isText } = item;
  if (isText && value === '[DONE]') return NO_FAULTS;
  const againstSchema = (schema: unknown): Faults => {
    const judge = (data: unknown): Faults => check(data, schema, 'reply', catalog.resolve);
    if (!isText) return judge(value);
    const asText = speaksOfText(schema as Schema, catalog.resolve) ? judge(value) : NOT_JSON;
    const parsed = asText.count && tryJson(value as string, parseWithBigints);
    return parsed ? judge(parsed.value) : asText;
  };
  const forms = operations.flatMap((operation): readonly (Form | undefined)[] => {
    const streams = formsFor(streamsOf(replyFor(operation, status)), type);
    return streams.length ? streams : [undefined];
  });
  return againstAny(forms, form => {
    const schemas = form ? schemasOf(form, event) : [true];
    return schemas.length ? againstAny(schemas, againstSchema) : UNKNOWN_EVENT;
  });
}

export function toError(request: Subject, side: Side, faults: Faults, value: unknown): ValidationError {
  const issues = listFaults(faults, MOST_ISSUES).map(each => ({
    message: describeFault(each, `by the document's ${side}`),
    path: shownPath(each),
  }));
  // A body may hold a password, and loggers print what is enumerable.
  return Object.defineProperty(new ValidationError(request, issues, value), 'value', { enumerable: false });
}
