import type { PathEntry, Steps } from '../../node/path.js';
import { knownBase, reconfigure, withOptions, type State } from '../../node/state.js';
import { keyOf, pairsIn } from '../../request/base.js';
import { formTypeFor, labelIn } from '../../request/body.js';
import { namesCredential } from '../../request/credentials.js';
import { NO_OPTIONS } from '../../request/options.js';
import type { Kind } from '../../types/result.js';
import { isParams, type Plain } from '../../util/guards.js';
import { toArray } from '../../util/list.js';
import { misuse } from '../../util/misuse.js';
import { omit, withoutUndefined } from '../../util/records.js';
import { changesFrom, isSame, isSureCredential, withChanges, type Change, type Refuse } from './changes.js';
import type { Next } from './fetch-page.js';
import { addressOf, atLink } from './links.js';
import type { Plan } from './plan.js';

// The next page as data that may be written into a server's HTML, and back. Users keep such data, so every later release
// must read it: spec/helpers/version-1.json is a sample.

export type Place = {
  /** For `page`, `offset` or `cursor`. */
  readonly value?: unknown;
  /** For a link. */
  readonly link?: string | undefined;
  /** For a node below the first one's base. */
  readonly path?: { readonly steps: readonly PathEntry[]; readonly slash: boolean } | undefined;
  /** How its options differ from those of the first node, or from those with which that would follow the link. */
  readonly changes?: readonly Change[] | undefined;
  /** How it is read, where the first node is read otherwise. */
  readonly reading?:
    { readonly kind: Kind | null; readonly hasChain: boolean; readonly hasSchema: boolean } | undefined;
  /** These two are those of `Next`. */
  readonly added?: readonly string[] | undefined;
  readonly problem?: string | undefined;
  /** In place of `changes`, in what was stored before they were: options to add. */
  readonly options?: object;
  /** Stored then too, and no longer read. */
  readonly after?: string | undefined;
};

function stateBeforeChanges(plan: Plan, { link, path, options: added }: Place): State {
  const { first } = plan;
  if (link === undefined) {
    const steps = path?.steps.reduce<Steps>((before, step) => ({ ...step, before }), undefined);
    return path ? { ...first, steps, slash: path.slash } : first;
  }
  const { options, plugins } = first.config;
  const inLink = pairsIn(link).map(keyOf);
  const query = omit(options.query, key => inLink.includes(key) || !namesCredential(key, plugins.credentials?.query));
  return withOptions(atLink(plan, first, link), { ...added, query });
}

export function stateAtPlace(plan: Plan, place: Place): State {
  if (plan.key) return plan.at(place.value);
  const { changes, reading } = place;
  const start = stateBeforeChanges(plan, place);
  const state = changes ? withOptions(start, withChanges({ ...start.config.options }, changes), NO_OPTIONS) : start;
  if (!reading) return state;
  const { chain } = state.config;
  const read = reconfigure(state, { kind: reading.kind ?? undefined, chain: reading.hasChain ? chain : undefined });
  return { ...read, schema: reading.hasSchema ? state.schema : undefined };
}

const transformsOf = ({ config }: State): unknown[] => toArray(config.chain).map(({ transform }) => transform);

/** Those that bear on a send. Each client has verbs of its own, which do not. */
const hooksOf = ({ config: { plugins } }: State): object =>
  omit(plugins, name => /^(methods|segment|checkCall|body)$/.test(name));

function readingOf({ first }: Plan, next: State, refuse: Refuse): Place['reading'] {
  const { chain, kind } = next.config;
  if (!isSame(hooksOf(first), hooksOf(next))) refuse('other plugins than the first');
  if (chain && !isSame(transformsOf(first), transformsOf(next))) refuse('a _CHAIN of its own');
  if (next.schema && next.schema !== first.schema) refuse('a schema of its own');
  const isAlike = kind === first.config.kind && !chain === !first.config.chain && next.schema === first.schema;
  return isAlike ? undefined : { kind: kind ?? null, hasChain: !!chain, hasSchema: !!next.schema };
}

function addressFor({ first }: Plan, { state, link }: Next, refuse: Refuse): Place {
  const [own, firsts] = [state, first].map(({ config: { base } }) => ('given' in base ? base.given : base));
  if (isSame(own, firsts)) {
    const steps = toArray(state.steps).map(({ segment, name, data }) =>
      withoutUndefined({ segment, name, data: data?.toString() }),
    );
    return link === undefined ? { path: { steps: steps as PathEntry[], slash: state.slash } } : { link };
  }
  const [base, firstBase] = [knownBase(state), knownBase(first)];
  const isNear = base.origin && base.origin === firstBase.origin && isSame(base.pairs, firstBase.pairs);
  if (!isNear) refuse('another origin or base');
  return { link: link ?? addressOf(state).replace(/\?.*/s, '') };
}

function optionsOf({ config: { options } }: State, isLink: boolean, refuse: Refuse): Plain {
  // A link has these in its path.
  const own: Plain = omit({ ...options }, name => isLink && /^(extension|trailingSlash)$/.test(name));
  if (!isParams(options.body)) return own;
  for (const [key] of options.body) if (isSureCredential(key)) refuse(`a credential, ${key}`);
  return {
    ...own,
    body: String(options.body),
    headers: { ...options.headers, 'content-type': formTypeFor(labelIn(options)) },
  };
}

export function placeOf(plan: Plan, next: Next): Place {
  if (plan.key) return { value: next.value };
  const refuse: Refuse = what =>
    misuse(`${plan.helper}'s next gave a node that cannot be kept as a page's parameter: it has ${what}`);
  const reading = readingOf(plan, next.state, refuse);
  const address = addressFor(plan, next, refuse);
  const isLink = address.link !== undefined;
  const before = { ...stateBeforeChanges(plan, address).config.options };
  const after = optionsOf(next.state, isLink, refuse);
  const { headers = [], query = [] } = plan.first.config.plugins.credentials ?? {};
  for (const [part, names] of [
    ['headers', headers],
    ['query', query],
  ] as const) {
    const changed = names.find(
      name => (after[part] as Plain)[name] != null && !isSame((after[part] as Plain)[name], before[part][name]),
    );
    if (changed) refuse(`a credential, ${changed}`);
  }
  const changes = isSame(before, after) ? undefined : changesFrom(before, after, refuse);
  return withoutUndefined({ ...address, changes, reading, added: next.added });
}
