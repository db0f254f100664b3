import { isReserved } from '../../node/reserved.js';
import { isString } from '../../util/guards.js';
import type { Operation } from '../model/operations.js';
import { block, docComment, indented, literal, member, propertyKey } from './source-text.js';

/*
 * What an editor shows. A node's type is intersected with its place's members here, which brings their comments, their
 * deprecation and their definition to it. They are static members of a class, since editors list those first.
 */

const VERBS = ['get', 'head', 'post', 'put', 'patch', 'delete'];
const MOST_LISTED = 8;

/** On a call, an editor shows the comment of the first overload. This one comes first, and no call fits it. */
const FIRST_OVERLOAD = '(this: never) => unknown';

/** A place in the tree of paths. */
export interface Place {
  readonly path: string;
  readonly children: Map<string, Place>;
  readonly operations: Operation[];
}

/** Every place, the root first. */
export function placesOf(routes: ReadonlyMap<string, readonly Operation[]>): Place[] {
  const root: Place = { path: '', children: new Map(), operations: [] };
  const places = [root];
  for (const [path, operations] of routes) {
    let at = root;
    for (const segment of path.split('/').slice(1)) {
      const child = at.children.get(segment) ?? { path: `${at.path}/${segment}`, children: new Map(), operations: [] };
      if (!at.children.has(segment)) places.push(child);
      at.children.set(segment, child);
      at = child;
    }
    at.operations.push(...operations);
  }
  return places;
}

/** A path that ends in a slash answers for the one without. */
const operationsAt = ({ operations, children }: Place): Operation[] =>
  operations.length ? operations : (children.get('')?.operations ?? []);

const titleOf = ({ method, path }: Operation): string => `\`${method.toUpperCase()} ${path}\``;

const isAllDeprecated = (place: Place): boolean =>
  place.operations.every(({ value }) => value.deprecated === true) &&
  [...place.children.values()].every(isAllDeprecated);

function segmentComment(place: Place, indent: string): string {
  const own = operationsAt(place);
  const near = own.length ? own : [...place.children.values()].flatMap(operationsAt);
  const lines = near
    .slice(0, MOST_LISTED)
    .map(each => `- ${titleOf(each)} ${isString(each.value.summary) ? each.value.summary : ''}`);
  return docComment({ summary: lines.join('\n') || `\`${place.path}\``, deprecated: isAllDeprecated(place) }, indent);
}

function classText(place: Place, name: string): string {
  const indent = indented('');
  const members = new Map<string, string>();
  const declare = (key: string, type: string, comment: string): unknown =>
    members.set(
      key,
      member(`static readonly ${/^\d/.test(key) ? literal(key) : propertyKey(key)}`, type, indent, false, comment),
    );
  for (const [segment, child] of place.children) {
    const isName = /^[^{]+$/.test(segment) && !isReserved(segment) && !/^(prototype|null|undefined)$/.test(segment);
    if (isName) declare(segment, 'unknown', segmentComment(child, indent));
  }
  for (const operation of operationsAt(place).toReversed()) {
    const { method, value } = operation;
    const type = place.children.has(method) ? 'unknown' : FIRST_OVERLOAD;
    if (VERBS.includes(method)) declare(method, type, docComment(value, indent, titleOf(operation)));
  }
  return members.size ? `declare abstract class ${name} ${block([...members.values()], '')}\n` : '';
}

function modifiersText(place: Place, outer: string): string {
  const indent = indented(outer);
  const byMethod = new Map(
    operationsAt(place)
      .toReversed()
      .map(operation => [operation.method, operation]),
  );
  const members = [...byMethod].flatMap(([method, operation]) => {
    const { summary = titleOf(operation), deprecated } = operation.value;
    return [...VERBS, 'options'].includes(method)
      ? member(
          `readonly _${method.toUpperCase()}`,
          'unknown',
          indent,
          false,
          docComment({ summary, deprecated }, indent),
        )
      : [];
  });
  return members.length ? block(members, outer) : '';
}

/** The classes, and the member of `routes` that leads to them. */
export function treeText(places: readonly Place[], indent: string): { classes: string; entry: string } {
  const inner = indented(indent);
  const classes = places.map((place, index) => classText(place, `$Place${index}`));
  const lines = places.flatMap((place, index) => {
    const parts = [classes[index] && `typeof $Place${index}`, modifiersText(place, inner)].filter(Boolean);
    return parts.length ? member(literal(place.path), parts.join(' & '), inner) : [];
  });
  return { classes: classes.join(''), entry: member('"~tree"', block(lines, indent), indent) };
}
