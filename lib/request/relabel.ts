import type { NodeOptions } from '../types/options.js';
import { isString } from '../util/guards.js';
import { misuse } from '../util/misuse.js';
import { labelIn } from './body.js';
import { isFormType } from './form.js';
import { encodeJson } from './json.js';

/** JSON, but not a sequence of JSON texts. */
const isJsonType = (type: string): boolean => /json/i.test(type) && !/nd-?json|json-?(l|seq)/i.test(type);

/** A verb's argument is held as `json`. Under another content type it becomes the text or the form that the type says. */
export function asLabelled(options: NodeOptions): NodeOptions {
  const label = labelIn(options);
  if (options.json === undefined || !label || isJsonType(label)) return options;
  // What stringifyJson gives may be no JSON at all, and is then the caller's own format.
  if (options.stringifyJson && !/^["[{]/.test(encodeJson(options))) return options;
  const { json, ...rest } = options;
  if (isString(json)) return { ...rest, body: json };
  if (/[/+](xml|html|csv)\b/i.test(label)) misuse(`Data cannot be sent as ${label}: give the text as the body`);
  return isFormType(label) ? { ...rest, form: json as object } : options;
}
