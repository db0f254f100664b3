import { parseUrl } from '../../request/base.js';
import { decodeText } from '../../request/segments.js';
import { isObject, isString, type Plain } from '../../util/guards.js';
import { ownValue } from '../../util/records.js';
import { below, MAX_NESTING, refuse } from './document.js';

// What a reference can name inside one file: a pointer, an `$anchor` or an `$id`.

/** A schema with an `$id`, against which the references inside it are read. */
export interface Resource {
  readonly url: URL;
  readonly value: Plain;
  readonly pointer: string;
  /** The pointers of its own anchors. */
  readonly anchors: Map<string, string>;
  readonly outer: Resource | undefined;
}

interface Survey {
  /** Each reference and discriminator, with the resource that it is in. A YAML alias is the same object again. */
  readonly holders: Map<Plain, Resource | undefined>;
  /** By URL. */
  readonly resources: Map<string, Resource>;
  readonly anchors: Map<string, Plain>;
}

export function valueAt(data: unknown, pointer: string): unknown {
  const step = (value: unknown, key: string): unknown => {
    const unescaped = key.replaceAll('~1', '/').replaceAll('~0', '~');
    return isObject(value)
      ? (ownValue(value as Plain, decodeText(unescaped)) ?? ownValue(value as Plain, unescaped))
      : undefined;
  };
  return pointer.split('/').slice(1).reduce(step, data);
}

/** `name` is what a message calls the file. */
export function survey(data: unknown, base: URL, name: string): Survey {
  const found: Survey = { holders: new Map(), resources: new Map(), anchors: new Map() };
  const keys: string[] = [];
  function walk(value: Plain, outer: Resource | undefined): void {
    if (keys.length > MAX_NESTING) refuse(name, `is nested more than ${MAX_NESTING} deep`);
    const { $id, $anchor } = value;
    const url = isString($id) && /^[^#]/.test($id) && parseUrl($id.replace(/#.*/s, ''), outer?.url ?? base);
    const within = url ? { url, value, pointer: below('', ...keys), anchors: new Map<string, string>(), outer } : outer;
    if (url && within && !found.resources.has(url.href)) found.resources.set(url.href, within);
    // Before 2019, an anchor was an `$id`.
    const anchor = isString($id) && /^#\w/.test($id) ? $id.slice(1) : $anchor;
    if (isString(anchor)) {
      found.anchors.set(anchor, value);
      within?.anchors.set(anchor, below('', ...keys));
    }
    if (isString(value.$ref) || isString(value.propertyName)) found.holders.set(value, within);
    for (const key in value) {
      if (!isObject(value[key])) continue;
      keys.push(key);
      walk(value[key] as Plain, within);
      keys.pop();
    }
  }
  if (isObject(data)) walk(data as Plain, undefined);
  return found;
}

/**
 * The pointer, from the file's root, of what a reference names by way of an `$id`. The nearest is tried first, since
 * Elysia gives many schemas the same one. Undefined when none has it, since many tools ignore `$id` as they write.
 */
export function pointerById(
  reference: string,
  within: Resource | undefined,
  resources: Survey['resources'],
  base: URL,
): string | undefined {
  if (!resources.size) return undefined;
  const [file = '', fragment = ''] = reference.split(/#(.*)/s);
  const href = file && parseUrl(file, within?.url ?? base)?.href;
  const candidates: (Resource | undefined)[] = [];
  for (let each = within; each; each = each.outer) if (!file || each.url.href === href) candidates.push(each);
  for (const resource of [...candidates, resources.get(href ?? '')]) {
    if (/^[^/]/.test(fragment)) {
      if (resource?.anchors.has(fragment)) return resource.anchors.get(fragment);
    } else if (resource && valueAt(resource.value, fragment) != null) return resource.pointer + fragment;
  }
  return undefined;
}
