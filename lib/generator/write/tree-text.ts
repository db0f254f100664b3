import { isReserved } from '../../node/reserved.js';
import { isString } from '../../util/guards.js';
import type { Operation } from '../model/operations.js';
import { block, docComment, indented, literal, member, propertyKey } from './source-text.js';

/*
 * What an editor shows. A node's type is intersected with its place's members here, which brings their comments, their
 * deprecation and their definition to it. They are static members of a class, since editors list those first.
 * The class's other members lend their comments to modifiers such as `_POST`.
 */

const VERBS = ['get', 'head', 'post', 'put', 'patch', 'delete'];
const MOST_LISTED = 8;

/** The compiler works out the type of every static member, which in a larger tree would cost more than the order is worth. */
const MOST_PLACES_SORTED = 300;

/** On a call, an editor shows the comment of the first overload. This one comes first, and no call fits it. */
const FIRST_OVERLOAD = '(this: never) => unknown';

/** A place in the tree of paths. */
export interface Place {
  readonly path: string;
  readonly children: Map<string, Place>;
  readonly operations: Operation[];
}

/** The type of an operation's result, where that has a name. */
export type ResultOf = (operation: Operation) => string | undefined;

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

function classText(place: Place, name: string, isSorted: boolean, resultOf: ResultOf): string {
  const indent = indented('');
  const members = new Map<string, string>();
  const declare = (key: string, type: string, comment: string, isStatic = true): unknown =>
    members.set(
      key,
      member(
        `${isStatic ? 'static ' : ''}readonly ${/^\d/.test(key) ? literal(key) : propertyKey(key)}`,
        type,
        indent,
        false,
        comment,
      ),
    );
  for (const [segment, child] of place.children) {
    const isName = /^[^{]+$/.test(segment) && !isReserved(segment) && !/^(prototype|null|undefined)$/.test(segment);
    if (isName) declare(segment, 'unknown', segmentComment(child, indent), isSorted);
  }
  for (const operation of operationsAt(place).toReversed()) {
    const { method, value } = operation;
    const type = place.children.has(method) ? 'unknown' : FIRST_OVERLOAD;
    const result = resultOf(operation);
    const reply = result ? `Replies with \`${result}\`.` : '';
    if (VERBS.includes(method)) declare(method, type, docComment(value, indent, reply, titleOf(operation)));
    if (!VERBS.includes(method) && method !== 'options') continue;
    const { summary = titleOf(operation), deprecated } = value;
    declare(`_${method.toUpperCase()}`, 'unknown', docComment({ summary, deprecated }, indent), false);
  }
  return members.size ? `declare abstract class ${name} ${block([...members.values()], '')}\n` : '';
}

/** The classes, and the member of `routes` that leads to them. */
export function treeText(
  places: readonly Place[],
  indent: string,
  resultOf: ResultOf,
): { classes: string; entry: string } {
  const classes = places.map((place, index) =>
    classText(place, `$Place${index}`, places.length <= MOST_PLACES_SORTED, resultOf),
  );
  const lines = places.flatMap(({ path }, index) =>
    classes[index] ? member(literal(path), `typeof $Place${index}`, indented(indent)) : [],
  );
  return { classes: classes.join(''), entry: member('"~tree"', block(lines, indent), indent) };
}
