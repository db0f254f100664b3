import type { TypedPlugin } from '../types/methods.js';
import { enter } from '../util/copy.js';
import { isFunction, isList, isPlain, isString, type Plain } from '../util/guards.js';
import { asPlain } from '../util/records.js';
import { checkSettings } from '../util/rules.js';

const camelOf = (key: string): string => key.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());

function toSnake(key: string): string {
  if (!/^[a-z][a-zA-Z\d]*$/.test(key)) return key;
  return key.replace(/(?<=[a-z\d])[A-Z]|(?<=[A-Z])[A-Z](?=[a-z])/g, '_$&').toLowerCase();
}

function toCamel(key: string): string {
  const camel = /^[a-z][a-z\d_]*$/.test(key) ? camelOf(key) : key;
  return toSnake(camel) === key ? camel : key;
}

/** A converter of keys, at every depth, that never drops or overwrites one. */
function converter(rename: (key: string) => string, excluded: ReadonlySet<string>): (data: unknown) => unknown {
  return data => {
    const ancestors: unknown[] = [];
    // Records in a list share their keys.
    const names = new Map<string, string>();

    function nameFor(key: string, source: Plain, target: Plain): string {
      let name = names.get(key);
      if (name === undefined) names.set(key, (name = rename(key)));
      // A function is a method, such as toJSON, and not data.
      if (name === key || Object.hasOwn(source, name) || Object.hasOwn(target, name) || isFunction(source[key])) {
        return key;
      }
      // `userId` has the first claim to `user_id`, even when `userID` comes before it.
      const heir = rename === toSnake ? toCamel(name) : key;
      return heir !== key && Object.hasOwn(source, heir) ? key : name;
    }

    function convertRecord(source: Plain): Plain {
      const target: Plain = {};
      for (const key of Object.keys(source)) {
        const name = nameFor(key, source, target);
        const value = excluded.has(key) || excluded.has(name) ? source[key] : convert(source[key]);
        if (name === '__proto__') {
          Object.defineProperty(target, name, { value, enumerable: true, writable: true, configurable: true });
        } else target[name] = value;
      }
      return target;
    }

    function convert(given: unknown): unknown {
      // On the way out, an instance is the fields that JSON would write. One that is written as text stays as it is.
      const value = rename === toSnake ? asPlain(given) : given;
      if (!isList(value) && !isPlain(value)) return given;
      enter(ancestors, given);
      const converted = isList(value) ? value.map(convert) : convertRecord(value);
      ancestors.pop();
      return converted;
    }

    return convert(data);
  };
}

/**
 * camelCase code over a snake_case API: names, query keys, `json` and `form` keys, and results.
 * `path: 'kebab'` writes names with hyphens. The values under an `exclude` key stay whole.
 * @example
 * const api = createApi(url)._USE(camelCase({ exclude: ['metadata'] }));
 * await api.userProfiles._QUERY({ perPage: 10 }); // GET /user_profiles?per_page=10
 */
export function camelCase<const Path extends 'snake' | 'kebab' = 'snake', const Excluded extends string = never>(
  settings: { path?: Path | undefined; exclude?: readonly Excluded[] | undefined } = {},
): TypedPlugin<{ camel: { path: Path; exclude: Excluded } }> {
  checkSettings('camelCase', settings, {
    path: ["'snake' or 'kebab'", value => value === 'snake' || value === 'kebab'],
    exclude: ['a list of keys', value => isList(value) && value.every(isString)],
  });
  const isKebab = settings.path === 'kebab';
  const excluded = new Set<string>(settings.exclude?.flatMap(key => [key, toSnake(key), toCamel(key)]));
  const outbound = converter(toSnake, excluded);
  return {
    segment(name) {
      const snake = toSnake(name);
      return isKebab && snake !== name ? snake.replaceAll('_', '-') : snake;
    },
    request(options) {
      // Only a client that takes one options object can have data in `body`.
      for (const key of ['query', 'json', 'form', 'body'] as const) {
        if (key in options) Reflect.set(options, key, outbound(options[key]));
      }
      return options;
    },
    result: converter(toCamel, excluded),
  };
}
