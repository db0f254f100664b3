import { isAlias, isCollection, isNode, isPair, isScalar, LineCounter, parseDocument, type Node } from 'yaml';
import { refuse } from './document.js';
import { keepWrittenTexts } from './yaml-texts.js';

/** The parser needs about a second and 100 MB for each megabyte. */
const MAX_YAML_CHARACTERS = 32 * 2 ** 20;

/** How many values aliases may add to a document. */
const MAX_ALIASED_VALUES = 1_000_000;

/** The library's own checks take quadratic time on a large map, and refuse an honest document with many aliases. */
function checkTree(root: unknown, refuseAt: (node: Node, problem: string) => never): void {
  /** Undefined while the anchor's own value is being walked. */
  const sizes = new Map<string, number | undefined>();
  let aliased = 0;
  function sizeOf(node: unknown): number {
    if (isPair(node)) return sizeOf(node.key) + sizeOf(node.value);
    if (!isNode(node)) return 0;
    if (isAlias(node)) {
      const size =
        sizes.get(node.source) ??
        refuseAt(node, `the alias *${node.source} has no anchor before it, or is inside its own`);
      aliased += size;
      return aliased > MAX_ALIASED_VALUES
        ? refuseAt(node, `aliases expand to more than ${MAX_ALIASED_VALUES} values`)
        : size;
    }
    if (node.anchor) sizes.set(node.anchor, undefined);
    let size = 1;
    const keys = new Set<string>();
    for (const item of isCollection(node) ? node.items : []) {
      if (isPair(item) && isScalar(item.key) && item.key.source !== '<<') {
        const key = item.key.source ?? '';
        if (keys.has(key)) refuseAt(item.key, `the key ${key} is given twice`);
        keys.add(key);
      }
      size += sizeOf(item);
    }
    if (node.anchor) sizes.set(node.anchor, size);
    return size;
  }
  sizeOf(root);
}

export function parseYaml(text: string, name: string): unknown {
  if (text.length > MAX_YAML_CHARACTERS) {
    refuse(name, `is larger than ${MAX_YAML_CHARACTERS / 2 ** 20} MiB, and is not JSON`);
  }
  const lineCounter = new LineCounter();
  const placeOf = (offset = 0): string => `${name}:${Object.values(lineCounter.linePos(offset)).join(':')}`;
  const options = {
    lineCounter,
    schema: 'core',
    merge: true,
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: 'error',
  } as const;
  const document = parseDocument(text.replace(/\r\n?/g, '\n'), options);
  const [error] = document.errors;
  if (error) refuse(placeOf(error.pos[0]), error.message);
  checkTree(document.contents, (node, problem) => refuse(placeOf(node.range?.[0]), problem));
  keepWrittenTexts(document.contents);
  try {
    return document.toJS({ maxAliasCount: -1 });
  } catch (cause) {
    return refuse(name, (cause as Error).message);
  }
}
