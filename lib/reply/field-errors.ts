import { isList, isObject, isPlain, isString, type Plain } from '../util/guards.js';

// What an error's body says is wrong with each field of the request.

/** Where APIs put the reason, the most exact first. */
export const REASON_KEYS = [
  'detail',
  'message',
  'Message',
  'error_description',
  'errorMessage',
  'defaultMessage',
  'msg',
  'reason',
  'error',
  'errors',
  'title',
];

/** Where they put a list of items that each have a field and a reason. */
const LIST_KEYS = ['issues', 'violations', 'invalid-params', 'details', 'fieldErrors', 'error'];

/** What such an item calls its field, if not `name`. */
const FIELD_KEY = /^(field|loc|param|pointer|property\w*|\w*path)$/i;

const joined = (path: string, key: string): string => (path && key ? `${path}.${key}` : path + key);

/** As a text or as a list of steps. FastAPI starts it with `body`, and JSON:API has it in `source`. */
function fieldOf(item: Plain): string {
  const entries = Object.entries({ ...item, ...(item.source as Plain) });
  const [key, given = item.name] = entries.find(([name]) => FIELD_KEY.test(name)) ?? [];
  const steps = [given].flat();
  return steps.some(isObject) ? '' : steps.join('.').replace(key === 'loc' ? /^body(\.|$)/ : /^#?\//, '');
}

/** From a list of items, or from messages by field. */
export function fieldsIn(faults: unknown, path = '', depth = 0): string[] {
  if (isString(faults)) return [path ? `${path}: ${faults}` : faults];
  if (!isObject(faults) || depth > 20) return [];
  const below = (value: unknown, key = ''): string[] => fieldsIn(value, joined(path, key), depth + 1);
  if (!isList(faults)) {
    // zod's two keys are no fields.
    return Object.entries(faults).flatMap(([key, value]) =>
      isObject(value) ? below(value, key.replace(/^(form|field)Errors$/, '')) : [],
    );
  }
  if (path && isString(faults[0])) return below(faults[0]);
  return faults.flatMap(item => {
    if (!isPlain(item)) return below(item);
    // The last two are class-validator's.
    const reason: unknown =
      REASON_KEYS.map(key => item[key]).find(isString) ?? Object.values(item.constraints ?? {})[0] ?? item.children;
    return reason ? below(reason, fieldOf(item)) : below(item);
  });
}

/** The part of a body, or of its `error`, that lists the faults. */
export function faultsIn(body: Plain): unknown {
  const owner = { ...(isPlain(body.error) && body.error), ...body };
  const isItems = (value: unknown): unknown =>
    isList(value) ? isPlain(value[0]) : (value as Plain | null)?.fieldErrors;
  return (
    [owner.detail, owner.errors].find(isObject) ??
    LIST_KEYS.map(key => owner[key]).find(isItems) ??
    [owner.message].find(isList)
  );
}

/** A ZodError of zod 4 is written as JSON with its issues as a text. */
export function withIssuesParsed(body: unknown): unknown {
  const { name, message } = Object((body as Plain | undefined)?.error ?? body) as Plain;
  try {
    return name === 'ZodError' ? JSON.parse(message as string) : body;
  } catch {
    return body;
  }
}
