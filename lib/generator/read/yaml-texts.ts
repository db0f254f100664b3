import { isAlias, isCollection, isMap, isScalar, isSeq, Scalar, YAMLSeq, type Pair, type YAMLMap } from 'yaml';

// YAML reads an unquoted 08 as the number 8, and 1.10 as 1.1. Where OpenAPI wants a text, it is the text as written.

type Anchors = Map<string, unknown>;

/** An alias becomes a copy, since its anchor may be meant as a number elsewhere. */
function scalarAsText(given: unknown, anchors: Anchors, isShared = false): unknown {
  const node = isAlias(given) ? anchors.get(given.source) : given;
  if (!isScalar(node) || !/^(number|boolean)$/.test(typeof node.value)) return given;
  return isShared || node !== given ? new Scalar(node.source) : Object.assign(node, { value: node.source });
}

function asText(given: unknown, anchors: Anchors): unknown {
  const node = isAlias(given) ? anchors.get(given.source) : given;
  if (!isSeq(node)) return scalarAsText(given, anchors);
  const items = node.items.map(item => scalarAsText(item, anchors, node !== given));
  return Object.assign(node === given ? node : new YAMLSeq(), { items });
}

function isTextSchema(map: YAMLMap): boolean {
  const [type, listed] = [map.get('type'), map.get('enum')];
  // The type is then behind a reference, and a quoted value shows what it is.
  if (!type && (map.has('$ref') || map.has('allOf'))) {
    return isSeq(listed) && listed.items.some(item => isScalar(item) && typeof item.value === 'string');
  }
  const types = isSeq(type) ? type.items.map(item => (isScalar(item) ? String(item.value) : '')) : [type];
  return types.includes('string') && types.every(each => each === 'string' || each === 'null');
}

function wantsText(key: unknown, { value }: Pair, map: YAMLMap, isVariable: boolean): boolean {
  if (key === 'required') return isSeq(value);
  if (key === 'name') return map.has('in');
  return /^(enum|const|default|examples?)$/.test(String(key)) && (isVariable || isTextSchema(map));
}

/** `keys` are those of the two maps around the node, the nearest first. */
export function keepWrittenTexts(node: unknown, anchors: Anchors = new Map(), keys: readonly unknown[] = []): void {
  if ((isScalar(node) || isCollection(node)) && node.anchor) anchors.set(node.anchor, node);
  if (isSeq(node)) for (const item of node.items) keepWrittenTexts(item, anchors);
  if (!isMap(node)) return;
  for (const pair of node.items) {
    const key = isScalar(pair.key) ? (asText(pair.key, anchors) as Scalar).value : undefined;
    keepWrittenTexts(pair.value, anchors, [key, keys[0]]);
    if (wantsText(key, pair, node, keys[1] === 'variables')) pair.value = asText(pair.value, anchors);
  }
}
