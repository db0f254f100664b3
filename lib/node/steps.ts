import { misuse } from '../misuse.js';
import { decodeText, encodeData, encodeName, refuseDots } from '../request/segments.js';
import { fillSegment, parseTemplate } from '../request/template.js';
import { isPlain, isString, kindOf } from '../request/values.js';
import type { Segment } from '../types/options.js';
import type { Step } from '../types/plugin.js';
import { append, toArray, type List } from './list.js';
import { withOption, withOptions, type State } from './state.js';

const extend = ({ config, path }: State, segment: string, steps: List<Step>, params: List<Segment>): State => ({
  config,
  path: `${path}/${segment}`,
  slash: false,
  steps,
  params,
  schema: undefined,
});

/** `node.name`. Undefined when a plugin hides the name. */
export function addName(state: State, name: string): State | undefined {
  let segment = encodeName(name);
  const steps = append(state.steps, { name });
  for (const { run, since } of state.config.plugins.segment) {
    const renamed = run(
      name,
      toArray(steps, since).map(step => ({ ...step })),
    );
    if (renamed === undefined) return undefined;
    name = isString(renamed)
      ? renamed
      : misuse(`A segment hook must return a name or undefined, not ${kindOf(renamed)}`);
    segment = encodeName(name);
  }
  return extend(state, segment, steps, state.params);
}

/** `node(...args)`: data segments, and perhaps options last. */
export function addArguments(state: State, args: readonly unknown[]): State {
  for (let index = 0; index < args.length; index++) {
    const data = args[index] as Segment;
    if (index === args.length - 1 && isPlain(data)) return withOptions(state, data);
    state = extend(state, encodeData(data), append(state.steps, { data }), append(state.params, data));
  }
  return state;
}

/** `node._PATH(template, params)`. */
export function addTemplate(state: State, template: unknown, given: unknown = {}): State {
  if (!isPlain(given)) misuse(`Path params must be a plain object, such as { id }, not ${kindOf(given)}`);
  const query = { ...given };
  const segments = parseTemplate(template);
  for (const segment of segments) {
    let { params } = state;
    const text = fillSegment(segment, String, name => {
      if (!Object.hasOwn(given, name) || given[name] == null) misuse(`{${name}} has no value: pass { ${name} }`);
      delete query[name];
      params = append(params, given[name] as Segment);
      return encodeData(given[name]);
    });
    const whole = segment.length === 3 && !segment[0] && !segment[2];
    const step = segment.length === 1 ? { name: text } : { data: whole && params ? params.last : decodeText(text) };
    if (!text && segment === segments.at(-1)) state = { ...state, slash: true };
    else state = extend(state, refuseDots(text), append(state.steps, step), params);
  }
  return Object.keys(query).length ? withOption(state, 'query', query) : state;
}
