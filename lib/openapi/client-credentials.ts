import { ApiError, createApi, HTTPError, type ApiRequest, type Options } from '../index.js';
import type { Renewal } from '../plugins/bearer/keyring.js';
import { parseUrl } from '../request/base.js';
import { encodeText } from '../request/segments.js';
import { toByteText } from '../util/bytes.js';
import { isList, isString, type Plain } from '../util/guards.js';
import { misuse } from '../util/misuse.js';
import { omit } from '../util/records.js';
import { A_STRING, checkSettings, type Rules } from '../util/rules.js';

// OAuth 2's client credentials flow: RFC 6749 sections 2.3.1 and 4.4.

export type ClientCredentials = {
  clientId: string;
  clientSecret: string;
  scopes?: readonly string[] | undefined;
  /** Default the document's. */
  tokenUrl?: string | undefined;
  /** Default `'header'`. */
  authIn?: 'header' | 'body' | undefined;
};

const RULES: Rules = {
  clientId: A_STRING,
  clientSecret: A_STRING,
  scopes: ['a list of strings', value => isList(value) && value.every(isString)],
  tokenUrl: A_STRING,
  authIn: ["'header' or 'body'", value => value === 'header' || value === 'body'],
};

const formEncoded = (text: string): string => encodeText(text).replaceAll('%20', '+');

/** How a node connects. A socket and a server's name belong to its own origin. */
function connectionOf(
  { fetch, proxy, tls, agent, dispatcher, socketPath, timeout }: Options,
  isSameOrigin: boolean,
): Options {
  if (isSameOrigin) return { fetch, proxy, tls, agent, dispatcher, socketPath, timeout };
  return { fetch, proxy, tls: tls && omit(tls, name => name === 'servername'), agent, dispatcher, timeout };
}

/** Gives the function that gets a token, for the request that needs one. */
export function clientCredentials(
  owner: string,
  settings: ClientCredentials,
  documentedUrl: string,
): (request: ApiRequest) => Promise<Renewal> {
  checkSettings(owner, settings, RULES);
  const { clientId, clientSecret, scopes, tokenUrl = documentedUrl, authIn = 'header' } = settings;
  if (!clientId || !clientSecret) misuse(`${owner} needs both clientId and clientSecret`);
  if (!tokenUrl) misuse(`${owner} needs tokenUrl, which the document does not give`);
  const pair = `${formEncoded(clientId)}:${formEncoded(clientSecret)}`;
  const basic = btoa(toByteText(pair));
  const headers = { accept: 'application/json', authorization: authIn === 'header' ? `Basic ${basic}` : undefined };
  const own = authIn === 'body' && { client_id: clientId, client_secret: clientSecret };
  const form = { grant_type: 'client_credentials', scope: scopes?.join(' ') || undefined, ...own };
  const masked = (text: string): string =>
    [basic, clientSecret, formEncoded(clientSecret), encodeText(clientSecret)].reduce(
      (rest, secret) => rest.replaceAll(secret, '***'),
      text,
    );
  /** A server may repeat what it was sent, so only these two fields of a refusal are kept. */
  const refusalIn = (body: unknown): Plain => {
    const { error, error_description } = Object(body) as Plain;
    return {
      error: isString(error) ? masked(error) : undefined,
      error_description: isString(error_description) ? masked(error_description) : undefined,
    };
  };

  return async request => {
    const url = parseUrl(tokenUrl, request.url)?.href ?? tokenUrl;
    const connection = connectionOf(request.options, parseUrl(url)?.origin === parseUrl(request.url)?.origin);
    // A redirect would take the secret in a body along.
    const endpoint = createApi(url, { ...connection, headers, redirect: 'error' })._USE({
      result: (body, { ok }) => (ok ? body : refusalIn(body)),
      error(error) {
        if (!(error instanceof HTTPError)) return;
        const said = Object.values(error.body as Plain)
          .filter(Boolean)
          .join(': ')
          .replace(/[\s\p{C}]+/gu, ' ');
        const message = `${error.method} ${error.url} failed with ${error.status}, so ${owner} has no token${said && `: ${said}`}`;
        Object.assign(error, { message, stack: error.stack?.replace(error.message, () => message) });
      },
    });
    const { access_token: token, expires_in: seconds } = Object(await endpoint._POST({ form })) as Plain;
    if (!isString(token) || !token) throw new ApiError({ method: 'POST', url }, 'gave no access_token');
    return { token, expiresIn: Number(seconds) > 0 ? Number(seconds) : undefined };
  };
}
