import { reword } from '../errors.js';
import { HTTPError, type ApiRequest, type Plugin, type SendHook } from '../index.js';
import type { Tokens } from '../plugins/bearer.js';
import { Note, placed, withCredential } from '../plugins/stages.js';
import { keyOf, locate, pairsIn, spellingsOf, withoutPairs } from '../request/base.js';
import { factsOf, type Declared } from '../request/facts.js';
import { encodeText } from '../request/segments.js';
import type { NextHook } from '../types/plugin.js';
import { isPlain } from '../util/guards.js';
import { misuse, mustBe } from '../util/misuse.js';
import { inBrowser } from '../util/platform.js';
import { omit, ownValue } from '../util/records.js';
import { Router } from './router.js';
import { credentialFor, type Credential, type KeyCredential, type SchemeValues } from './schemes.js';
import type { SecurityTable } from './table.js';

/**
 * The type of a generated module's `security`. `Schemes` has each scheme's kind under its name.
 * @example
 * export const security: Security<{ shopKey: 'key' }> = defineSecurity(table);
 */
export type Security<Schemes extends Record<string, keyof SchemeValues>> = (values: {
  [Name in keyof Schemes]?: SchemeValues[Schemes[Name]] | undefined;
}) => Plugin;

/** The credentials of the one requirement that an attempt meets, and the origin that they are for. */
interface Choice {
  readonly origin: string | undefined;
  readonly keys: readonly KeyCredential[];
  readonly token: Tokens | undefined;
  /** The keys that have been given to a hop. */
  readonly sent: Set<string>;
}

const originOf = (url: string): string | undefined => locate(url)?.origin;

/** Whether the caller, a jar or a redirect has given the request this credential already. */
function isSet({ url, headers }: ApiRequest, place: Credential['place'], name: string): boolean {
  if (place === 'query') return pairsIn(url).some(pair => keyOf(pair) === name);
  if (place !== 'cookie') return name in headers;
  return !!headers.cookie?.split(';').some(pair => pair.trim().startsWith(`${name}=`));
}

/** Mutual TLS and the like are given with the connection or by hand, where we cannot look. A browser has its own certificates. */
function mayMeetOtherScheme({ headers, options }: ApiRequest): boolean {
  const { tls, agent, dispatcher, fetch } = { ...options, ...options.init };
  return !!(tls ?? agent ?? dispatcher ?? headers.authorization) || '~dispatcher' in Object(fetch) || inBrowser();
}

async function canGetToken({ whenKnown, source, ownerIn }: Tokens, request: ApiRequest): Promise<boolean> {
  if (whenKnown) await whenKnown(request);
  return !!(source.obtain ?? (await ownerIn(factsOf(request)).ask()).token);
}

async function withKeys(request: ApiRequest, { keys, sent }: Choice): Promise<ApiRequest> {
  let { url } = request;
  const headers = { ...request.headers };
  for (const key of keys) {
    const { place, name } = key;
    const value = isSet(request, place, name) ? '' : await key.get();
    if (!value) continue;
    if (place === 'header') headers[name] = value;
    else if (place === 'query') url += `${url.includes('?') ? '&' : '?'}${encodeText(name)}=${encodeText(value)}`;
    else if (/[^!-~]|;/.test(value)) {
      misuse(`The key for the cookie ${name} cannot hold a space, a ; or other than ASCII`);
    } else headers.cookie = [headers.cookie, `${name}=${value}`].filter(Boolean).join('; ');
    sent.add(value);
  }
  return { ...request, url, headers };
}

/** For a hop to another origin. A server that redirects may keep the query, and a hook may have changed only the URL. */
function withoutSecrets(request: ApiRequest, { sent, token }: Choice): ApiRequest {
  const hasKey = (pair: string): boolean => spellingsOf(pair).some(each => sent.has(each));
  const cookie =
    request.headers.cookie
      ?.split(/;\s*/)
      .filter(pair => !hasKey(pair))
      .join('; ') ?? '';
  const isOurs = (name: string, value: unknown): unknown =>
    sent.has(value as string) ||
    (name === 'cookie' && !value) ||
    (name === 'authorization' && token?.carriesToken(request));
  const headers = omit({ ...request.headers, cookie }, isOurs);
  return { ...request, url: withoutPairs(request.url, hasKey), headers, context: request.context };
}

function createSecurity(table: SecurityTable, router: Router<number>, values: unknown): Plugin {
  const names = Object.keys(table.schemes).join(', ');
  if (!isPlain(values)) mustBe("security's argument", `{ ${names} }`, values);
  const credentials = new Map<string, Credential>();
  for (const [name, value] of Object.entries(values)) {
    const scheme = ownValue(table.schemes, name) ?? misuse(`security has no scheme ${name}: use ${names}`);
    if (value === undefined) continue;
    if (scheme.kind === 'key' && scheme.in === 'cookie' && inBrowser()) {
      misuse(`A browser sends only its own cookies: drop ${name}, and set credentials: 'include'`);
    }
    credentials.set(name, credentialFor(name, scheme, value));
  }
  const namedIn = (place: string): string[] =>
    Object.values(table.schemes).flatMap(scheme => (scheme.kind === 'key' && scheme.in === place ? scheme.name : []));
  const declared: Declared = { headers: namedIn('header'), query: namedIn('query') };
  const CHOICE = new Note<Choice>();
  const WANTED = Symbol();

  async function isMet(name: string, request: ApiRequest): Promise<boolean> {
    const [scheme, credential] = [ownValue(table.schemes, name), credentials.get(name)];
    if (!scheme) return mayMeetOtherScheme(request);
    if (scheme.kind === 'key' ? isSet(request, scheme.in, scheme.name) : 'authorization' in request.headers) {
      return true;
    }
    if (credential?.place === 'token') return canGetToken(credential.hooksFor(request), request);
    return !!(await credential?.get());
  }

  /**
   * The first requirement that is wholly met. An empty one only says that none is needed, and one with a scheme
   * that the table lacks cannot be checked, so both give way to the others.
   */
  async function choose(
    request: ApiRequest,
    requirements: readonly (readonly string[])[],
  ): Promise<readonly string[] | undefined> {
    const isUnsure = (needed: readonly string[]): number => +needed.some(name => !Object.hasOwn(table.schemes, name));
    for (const needed of requirements.filter(each => each.length).sort((a, b) => isUnsure(a) - isUnsure(b))) {
      if ((await Promise.all(needed.map(name => isMet(name, request)))).every(Boolean)) return needed;
    }
    return undefined;
  }

  const send: SendHook = async (request, next) => {
    const { base = '', route = misuse("security's hooks need the request that the library gave") } = factsOf(request);
    // A hook further out may have changed the method.
    const requirements = table.requirements[router.operationAt(route, request.method) ?? 0] ?? [];
    const origin = originOf(base);
    const notes = request.context?.send ?? {};
    const chosen = originOf(request.url) === origin ? await choose(request, requirements) : [];
    notes[WANTED] = chosen ? undefined : requirements.filter(each => each.length).map(each => each.join(' and '));
    const given = (chosen ?? []).flatMap(name => credentials.get(name) ?? []);
    const token = given.find(each => each.place === 'token')?.hooksFor(request);
    const marked = CHOICE.on(request, {
      origin,
      token,
      keys: given.filter(each => each.place !== 'token'),
      sent: new Set(),
    });
    return token ? token.send(marked, next) : next(marked);
  };

  // Keys are added to each hop, after any wait, so a redirect to another origin never has them.
  const hop: SendHook = (request, next) => {
    const choice = CHOICE.in(request);
    if (!choice) return next(request);
    if (originOf(request.url) !== choice.origin) return next(withoutSecrets(request, choice));
    const goOn: NextHook = choice.keys.length
      ? async each => withCredential(each, () => withKeys(each, choice), next)
      : next;
    return choice.token ? choice.token.hop(request, goOn) : goOn(request);
  };

  const owners = [...credentials.values()].flatMap(each => (each.place === 'token' && each.ownerIn) || []);

  // The hooks further in may have changed the URL, or waited. A key is its user's as much as a token is.
  const guard: SendHook = async (request, next) => {
    const choice = CHOICE.in(request);
    if (!choice) return next(request);
    if (choice.keys.length) for (const ownerIn of owners) await ownerIn(factsOf(request)).confirm();
    const safe = originOf(request.url) === choice.origin ? request : withoutSecrets(request, choice);
    return choice.token ? choice.token.guard(safe, next) : next(safe);
  };

  return placed('added', {
    '~hooks': { credentials: declared },
    '~lists': { begin: facts => owners.forEach(ownerIn => ownerIn(facts)) },
    '~also': placed('guard', { hop: guard }),
    send,
    hop,
    error(error, request) {
      const wanted = request.context?.send[WANTED] as string[] | undefined;
      if (!(error instanceof HTTPError && error.status === 401 && wanted?.length)) return;
      reword(error, `${error.message} (it was sent with no credential, and wants ${wanted.join(', or ')})`);
    },
  });
}

/**
 * Reads the security table of a module that `awaitpoint generate` wrote. Only such modules call it.
 * @example
 * export const security = defineSecurity({ schemes: { user: { kind: 'basic' } }, requirements: [[['user']]] });
 */
export function defineSecurity<Schemes extends Record<string, keyof SchemeValues>>(
  table: SecurityTable,
): Security<Schemes> {
  let router: Router<number> | undefined;
  return values => createSecurity(table, (router ??= new Router(table.operations ?? {})), values);
}
