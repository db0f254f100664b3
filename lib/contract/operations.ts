import type { ContractMedia, ContractMessage, ContractOperation, FirstMessage } from '../openapi/contract-format.js';
import { isJsonType } from '../reply/parse.js';
import { isFormType } from '../request/form.js';
import { mapValues } from '../util/records.js';

// An operation as it is read here, from a contract of any version.

/** A body of one media type. */
export interface Form extends Omit<ContractMedia, 'types'> {
  readonly type: string;
}

export interface Message extends Omit<ContractMessage, 'content'> {
  /** The main one is first. */
  readonly forms: readonly Form[];
}

export type Operation = ContractOperation<Message>;

/** Several where the document tells them apart by a query or a fragment. */
export type Operations = readonly [Operation, ...Operation[]];

export type Written = ContractOperation<ContractMessage & FirstMessage>;

function messageOf({ content, type, json, example, stream, ...rest }: ContractMessage & FirstMessage): Message {
  if (content) {
    return { ...rest, forms: content.flatMap(({ types, ...form }) => types.map(type => ({ ...form, type }))) };
  }
  return { ...rest, forms: [type && { type, schema: json, example }, stream].filter(form => !!form) };
}

export const readOperation = ({ request, replies, ...rest }: Written): Operation => ({
  ...rest,
  request: request && messageOf(request),
  replies: mapValues(replies, messageOf),
});

/** Without `default`. */
export const listedReply = ({ replies }: Operation, status: number): Message | undefined =>
  replies[status] ?? replies[`${Math.floor(status / 100)}XX`];

export const replyFor = (operation: Operation, status: number): Message | undefined =>
  listedReply(operation, status) ?? operation.replies.DEFAULT;

export const jsonFormsOf = (message: Message | undefined): Form[] =>
  message?.forms.filter(({ type, schema }) => schema !== undefined && !isFormType(type)) ?? [];

export const streamsOf = (message: Message | undefined): Form[] =>
  message?.forms.filter(({ item, events }) => (item ?? events) !== undefined) ?? [];

const compact = (type: string): string => type.toLowerCase().replace(/[\s"]/g, '');
const essenceOf = (type: string): string => compact(type).replace(/;.*/s, '');

function isInRange(type: string, range: string): boolean {
  const [start = '', ...rest] = essenceOf(range).split('*');
  return rest.length > 0 && type.startsWith(start) && type.endsWith(rest.at(-1) ?? '');
}

/** The forms that name a content type most exactly. Where none does, any JSON may stand for another. */
export function formsFor(forms: readonly Form[], type: string): readonly Form[] {
  if (forms.length < 2) return forms;
  const essence = essenceOf(type);
  const tests: ((form: Form) => boolean)[] = [
    form => compact(form.type) === compact(type),
    form => essenceOf(form.type) === essence,
    form => isInRange(essence, form.type),
    form => isJsonType(form.type),
  ];
  return tests.map(test => forms.filter(test)).find(found => found.length) ?? forms;
}
