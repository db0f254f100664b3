import { trimSlash } from '../../request/url.js';
import { isObject, isPlain, isString, type Plain } from '../../util/guards.js';
import { omit, ownValue } from '../../util/records.js';
import { refuse } from '../read/document.js';
import { isReference, type References } from '../read/references.js';
import { descendantsOf, type Heirs } from './heirs.js';
import type { Operation, PathItem } from './operations.js';
import { shapeOf } from './spellings.js';

// `--only`, and what the operations reach.

const MOST_SUGGESTIONS = 30;

const tagsOf = ({ value }: Operation): string[] => [value.tags].flat().filter(isString);

function matches(operation: Operation, pattern: string): boolean {
  if (tagsOf(operation).includes(pattern)) return true;
  const [path, prefix] = [operation.path.replace(/[?#].*/s, ''), trimSlash(pattern)].map(shapeOf) as [string, string];
  return (
    pattern.startsWith('/') && (`${path}/`.startsWith(`${prefix}/`) || path.replace(/\.(json|xml)$/, '') === prefix)
  );
}

export function selectItems(items: readonly PathItem[], patterns: readonly string[]): readonly PathItem[] {
  if (!patterns.length) return items;
  const operations = items.flatMap(item => item.operations);
  for (const pattern of patterns) {
    if (operations.some(operation => matches(operation, pattern))) continue;
    const tags = operations.flatMap(tagsOf);
    const byPath = pattern.startsWith('/') || !tags.length;
    const known = [...new Set(byPath ? operations.map(({ path }) => path.split('/', 2).join('/')) : tags)];
    const listed = known.slice(0, MOST_SUGGESTIONS).join(', ') + (known.length > MOST_SUGGESTIONS ? ', …' : '');
    refuse(`--only ${pattern}`, `matches no operation: give a tag or a path, such as ${listed}`);
  }
  const isKept = (operation: Operation): boolean => patterns.some(pattern => matches(operation, pattern));
  return items
    .map(item => ({ ...item, operations: item.operations.filter(isKept) }))
    .filter(item => item.operations.length);
}

/** Data, where a `$ref` or a `format` is only a key. */
const isData = (key: string): boolean => /^(examples?|default|const|enum|x-.*)$/.test(key);

/** Every object that these operations lead to. A broken reference is left for whoever needs it to report. */
export function reachOf(items: readonly PathItem[], references: References, schemas: Plain, heirs: Heirs): Set<object> {
  const found = new Set<object>();
  const add = (value: unknown): unknown => isObject(value) && found.add(value);
  const addTarget = (reference: unknown): void => {
    try {
      if (isString(reference)) {
        add(reference.includes('#') ? references.targetOf(reference, '').value : ownValue(schemas, reference));
      }
    } catch {
      return;
    }
  };
  const maps = new Set<unknown>();
  for (const { parameters, operations } of items) {
    for (const { value } of [...parameters, ...operations.flatMap(each => each.parameters)]) add(value);
    for (const { value } of operations) add(omit(value, key => key === 'callbacks'));
  }
  for (const owner of found as Set<Plain>) {
    if (isReference(owner)) addTarget(owner.$ref);
    if (isString(owner.propertyName) && isPlain(owner.mapping)) Object.values(owner.mapping).forEach(addTarget);
    if (isString(owner.defaultMapping)) addTarget(owner.defaultMapping);
    if (owner.discriminator && !owner.oneOf && !owner.anyOf) {
      for (const reference of descendantsOf(owner, heirs).values()) addTarget(reference);
    }
    for (const key in owner) {
      if (maps.has(owner) || !isData(key)) add(owner[key]);
      // Their keys are names, which may be spelt like keywords.
      if (!maps.has(owner) && /^(properties|responses|headers)$/.test(key)) maps.add(owner[key]);
    }
  }
  return found;
}
