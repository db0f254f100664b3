import type { Operation } from '../../contract/operations.js';
import { partsOf, type Keywords, type Resolve } from '../../contract/schema.js';
import { Router } from '../../openapi/router.js';
import { decodeText } from '../../request/segments.js';
import { isPlain, type Plain } from '../../util/guards.js';
import type { Asked } from './scene.js';
import { wordsOf } from './words.js';

/** What a sample may depend on, of a request or of a node. */
export interface Question {
  readonly method: string;
  /** Below the base. */
  readonly path: string;
  readonly query: Plain;
  readonly body: unknown;
}

const PAGE = /^page( (number|num|no|index))?$/;
const OFFSET = /^(page )?(offset|skip|start( index| at)?)$|^\$skip$/;
const CURSOR = /\b(cursor|after|continue|continuation|marker)$|^(next |page )+token$/;

function idsIn(template: string, path: string): Asked['ids'] {
  const names = [...template.matchAll(/\{([^{}]+)\}/g)].map(([, name = '']) => name);
  const bare = (text: string): string => text.replace(/\.(json|xml)$/, '');
  const { segments = [] } = new Router({ [`GET ${bare(template)}`]: true }).findLoosely('GET', bare(path)) ?? {};
  const values = segments.flatMap(pieces => pieces.filter((_, index) => index % 2));
  return values.map((value, index) => [names[index] ?? '', decodeText(value)]);
}

/** The default of a count, as a parameter or as a field of one or of the body. */
function startOf({ parameters = [], request }: Operation, key: string, resolve: Resolve): number | undefined {
  const keywordsOf = (schema: unknown): Keywords => Object.assign({}, ...partsOf(schema ?? true, resolve)) as Keywords;
  const owners = [...parameters, ...(request?.forms ?? [])].map(({ schema }) => keywordsOf(schema).properties?.[key]);
  const field = owners.find(Boolean);
  const { default: fallback, minimum } = keywordsOf(parameters.find(({ name }) => name === key)?.schema ?? field);
  // Spring's Pageable has only a minimum.
  const start = fallback ?? (field && minimum);
  return start == null ? undefined : Number(start);
}

function isLaterPage(operation: Operation, { query, body }: Question, resolve: Resolve): boolean {
  return Object.entries({ ...(isPlain(body) && body), ...query }).some(([key, value]) => {
    const words = wordsOf(key);
    if (CURSOR.test(words)) return !!value && !/\b(created|updated|date)\b/.test(words);
    const usual = PAGE.test(words) ? 1 : OFFSET.test(words) ? 0 : undefined;
    return usual !== undefined && Number(value) > (startOf(operation, key, resolve) ?? usual);
  });
}

export function askedBy(seed: number | string, operation: Operation, question: Question, resolve: Resolve): Asked {
  const template = operation.path.replace(/[?#].*/s, '');
  const { method, path, body } = question;
  return {
    seed: String(seed),
    resource: template.split(/[/.]/).findLast(name => /^[\w-]+$/.test(name) && !/^(json|xml)$/.test(name)) ?? '',
    ids: idsIn(template, path),
    written: method === 'QUERY' ? undefined : body,
    isLaterPage: isLaterPage(operation, question, resolve),
  };
}
