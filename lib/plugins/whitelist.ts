import type { Plugin, Step } from '../types/plugin.js';
import { isList, isPlain, isString } from '../util/guards.js';
import { kindOf, misuse } from '../util/misuse.js';

/**
 * Names, names with what may follow them, or path templates.
 * @example
 * const spec: WhitelistSpec = { users: [], tickets: ['replies'] };
 */
export type WhitelistSpec = readonly (string | WhitelistSpec)[] | { readonly [name: string]: WhitelistSpec };

/** A place in the tree of what is listed. */
interface Branch {
  readonly names: Map<string, Branch>;
  /** Where a template's placeholder leads. */
  data?: Branch;
  /** Names alone say nothing of ids, so between them data may stand anywhere. */
  takesAnyData?: boolean;
}

const sprout = (): Branch => ({ names: new Map() });

function child(parent: Branch, name: string): Branch {
  const branch = parent.names.get(name) ?? sprout();
  parent.names.set(name, branch);
  return branch;
}

function addName(parent: Branch, name: string): Branch {
  const branch = child(parent, name);
  parent.takesAnyData = branch.takesAnyData = true;
  return branch;
}

function plant(root: Branch, spec: unknown): Branch {
  if (isPlain(spec)) for (const [name, below] of Object.entries(spec)) plant(addName(root, name), below);
  else if (!isList(spec)) misuse(`whitelist takes a list or an object, such as { users: [] }, not ${kindOf(spec)}`);
  else {
    for (const item of spec) {
      if (!isString(item)) plant(root, item);
      else if (!item.includes('/')) addName(root, item);
      else {
        item
          .split('/')
          .filter(Boolean)
          .reduce((at, part) => (part.includes('{') ? (at.data ??= sprout()) : child(at, part)), root);
      }
    }
  }
  return root;
}

/** Every place that a step can lead to, since `users('me')` may be both a listed name and an id. */
function advance(places: Iterable<Branch>, step: Step): Set<Branch> {
  const isData = step.name === undefined || /^\d+$/.test(step.name);
  const next = new Set<Branch>();
  for (const place of places) {
    for (const branch of [
      place.names.get(step.name ?? String(step.data)),
      isData && place.data,
      isData && place.takesAnyData && place,
    ]) {
      if (branch) next.add(branch);
    }
  }
  return next;
}

/**
 * Makes a name that is not listed throw on access. It catches typos, and is no security boundary.
 * @example
 * const api = createApi(url)._USE(whitelist(['/users/{id}/posts']));
 */
export function whitelist(spec: WhitelistSpec): Plugin {
  const root = plant(sprout(), spec);
  return {
    segment(name, written) {
      let places = new Set([root]);
      for (const [index, step] of written.entries()) {
        const next = advance(places, step);
        if (!next.size && step.name !== undefined) {
          // An earlier unlisted name came through _PATH or _URL, and nothing is known of what lies below it.
          if (index < written.length - 1) return name;
          if (step.name === 'name' || step.name === 'length') return undefined;
          const listed = [...places].flatMap(place => [...place.names.keys()]).join(', ');
          misuse(
            `"${step.name}" is not in the whitelist: ${listed ? `use ${listed}` : 'list it'}, or pass an id in a call`,
          );
        }
        places = next;
      }
      return name;
    },
  };
}
