import { HTTPError, type ApiRequest } from '../index.js';
import { TokenHooks } from '../plugins/bearer.js';
import type { TokenSource } from '../plugins/bearer/keyring.js';
import { askedWait } from '../reply/retry-after.js';
import { hrefOf, locate, parseUrl } from '../request/base.js';
import { factsOf } from '../request/facts.js';
import { trimSlash } from '../request/url.js';
import { copy } from '../util/copy.js';
import { isList, isNumber, isPlain, isString } from '../util/guards.js';
import { misuse } from '../util/misuse.js';
import { RecentMap } from '../util/recent-map.js';
import { A_STRING, checkSettings, type Rules } from '../util/rules.js';
import { tokenRequester, type ClientCredentials } from './token-request.js';

// OAuth 2's client credentials flow: its settings, and a token for each token URL.

/** A base function may name a host for each tenant. One that is forgotten costs one more token request. */
const MAX_TOKEN_URLS = 2000;

const isField = (value: unknown): boolean =>
  isString(value) || typeof value === 'boolean' || (isNumber(value) && Number.isFinite(value));

const RULES: Rules = {
  clientId: A_STRING,
  clientSecret: A_STRING,
  scopes: ['a list of strings', value => isList(value) && value.every(isString)],
  tokenUrl: A_STRING,
  authIn: ["'header' or 'body'", value => value === 'header' || value === 'body'],
  params: [
    'an object of strings, numbers, booleans or lists of those',
    value => isPlain(value) && Object.values(value).every(each => each === undefined || [each].flat().every(isField)),
  ],
};

const OWN_FIELDS = { grant_type: '', scope: 'scopes', client_id: 'clientId', client_secret: 'clientSecret' };

/** The base is a folder, so below `/v1` the URL `token` is `/v1/token`. */
function resolve(tokenUrl: string, base: string): string {
  const url = parseUrl(tokenUrl, locate(`${trimSlash(base)}/`));
  return url ? hrefOf(url) : tokenUrl;
}

/** Retries are spread over some time, and those this close to a failure take it for theirs, in ms. */
const ROUND = 1000;

/** The token of one token URL. A failure is a setback for each waiter, whose own `retry` says whether to ask again. */
function hooksAt(name: string, obtain: NonNullable<TokenSource['obtain']>): TokenHooks {
  let latest: { readonly error: unknown; readonly at: number } | undefined;
  return new TokenHooks({
    name,
    async obtain(request, signal) {
      const { setback } = factsOf(request);
      if (setback && latest && latest.error !== setback.error && Date.now() < latest.at + ROUND) throw latest.error;
      latest = undefined;
      try {
        return await obtain(request, signal);
      } catch (error) {
        if (!signal.aborted) latest = { error, at: Date.now() };
        throw error;
      }
    },
    waitFor: (request, wait) =>
      wait.catch((error: unknown) => {
        const asked =
          error instanceof HTTPError ? askedWait({ ...error, header: name => error.headers.get(name) }) : undefined;
        factsOf(request).setback = { error, wait: asked };
        throw error;
      }),
  });
}

/** Gives the function that finds the token's hooks for a request. */
export function clientCredentials(
  owner: string,
  settings: ClientCredentials,
  documentedUrl: string,
): (request: ApiRequest) => TokenHooks {
  checkSettings(owner, settings, RULES);
  const { clientId, clientSecret, tokenUrl = documentedUrl, params = {} } = settings;
  if (!clientId || !clientSecret) misuse(`${owner} needs both clientId and clientSecret`);
  if (!tokenUrl) misuse(`${owner} needs tokenUrl, which the document does not give`);
  for (const [field, setting] of Object.entries(OWN_FIELDS)) {
    if (params[field] !== undefined) misuse(`${owner}'s params cannot set ${field}${setting && `: use ${setting}`}`);
  }
  const requestToken = tokenRequester(owner, copy(settings));
  const byServer = new RecentMap<string, TokenHooks>(MAX_TOKEN_URLS);

  return request => {
    const url = resolve(tokenUrl, factsOf(request).base ?? '');
    // Two unix sockets are two servers, though their URLs are the same.
    const server = `${url} ${request.options.socketPath ?? ''}`;
    const hooks = byServer.get(server) ?? hooksAt(owner, (asker, signal) => requestToken(url, asker, signal));
    byServer.set(server, hooks);
    return hooks;
  };
}
