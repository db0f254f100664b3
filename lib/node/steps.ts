import { decodeText, encodeData, encodeName, refuseDots, toSegment } from '../request/segments.js';
import { fillSegment, parseTemplate } from '../request/template.js';
import type { Segment } from '../types/options.js';
import { isPlain, isString, tagOf } from '../util/guards.js';
import { toArray } from '../util/list.js';
import { misuse, mustBe } from '../util/misuse.js';
import { ownValue } from '../util/records.js';
import type { PathEntry } from './path.js';
import { stateAt, withOption, withOptions, type State } from './state.js';

/** `node.name`. Undefined when a plugin hides the name. */
export function addName(state: State, name: string): State | undefined {
  const { query } = state.config.options;
  const steps = { before: state.steps, segment: encodeName(name), name, afterVerb: state.afterVerb, query };
  for (const { run, since } of state.config.plugins.segment) {
    const renamed = run(
      name,
      toArray<PathEntry>(steps, since).map(({ name, data }) => (name === undefined ? { data } : { name })),
    );
    if (renamed === undefined) return undefined;
    name = isString(renamed) ? renamed : mustBe("A segment hook's result", 'a name or undefined', renamed);
    steps.segment = encodeName(name);
  }
  return stateAt(state.config, steps);
}

function dataStep({ config }: State, given: unknown, asksClient = true): { data: Segment; segment: Segment } {
  const own = asksClient && config.client.segment?.(given);
  const data = own ? decodeText(own) : toSegment(given);
  return { data, segment: own || encodeData(data) };
}

/** `node(...args)`: data segments, and perhaps options last. */
export function addArguments(state: State, args: readonly unknown[]): State {
  for (let index = 0; index < args.length; index++) {
    const given = args[index];
    if (index === args.length - 1 && isPlain(given)) return withOptions(state, given);
    const { data, segment } = dataStep(state, given, tagOf(given) !== 'Object');
    state = stateAt(state.config, {
      before: state.steps,
      segment,
      data,
      query: state.config.options.query,
    });
  }
  return state;
}

/** `node._PATH(template, params)`. */
export function addTemplate(state: State, template: unknown, given: unknown = {}): State {
  if (!isPlain(given)) mustBe('Path params', 'a plain object, such as { id }', given);
  const query = { ...given };
  const segments = parseTemplate(template);
  for (const parts of segments) {
    const params: Segment[] = [];
    const segment = fillSegment(parts, String, name => {
      const filled = dataStep(state, ownValue(given, name) ?? misuse(`{${name}} has no value: pass { ${name} }`));
      delete query[name];
      params.push(filled.data);
      return filled.segment;
    });
    const [first] = params;
    const whole = parts.length === 3 && !parts[0] && !parts[2];
    const step = first === undefined ? { name: segment } : { data: whole ? first : decodeText(segment) };
    state =
      !segment && parts === segments.at(-1)
        ? { ...state, slash: true }
        : stateAt(state.config, {
            before: state.steps,
            segment: refuseDots(segment),
            params,
            query: state.config.options.query,
            ...step,
          });
  }
  return Object.keys(query).length ? withOption(state, 'query', query) : state;
}
