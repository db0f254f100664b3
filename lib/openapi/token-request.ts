import { reword } from '../errors.js';
import { ApiError, createApi, HTTPError, ParseError, type ApiRequest, type Options, type Plugin } from '../index.js';
import type { Renewal } from '../plugins/bearer/keyring.js';
import { parseUrl } from '../request/base.js';
import { LENT_BY } from '../request/facts.js';
import { OPTIONS } from '../request/option-table.js';
import { encodeText } from '../request/segments.js';
import type { HookContext } from '../types/plugin.js';
import { toByteText } from '../util/bytes.js';
import { isString, type Plain } from '../util/guards.js';
import { omit, withoutUndefined } from '../util/records.js';

// One request to a token endpoint, as RFC 6749 has it in sections 2.3.1, 4.4, 5 and 7.1.

type Field = string | number | boolean;

export type ClientCredentials = {
  clientId: string;
  clientSecret: string;
  scopes?: readonly string[] | undefined;
  /** Default the document's. A relative one is below the base. */
  tokenUrl?: string | undefined;
  /** Default `'header'`. */
  authIn?: 'header' | 'body' | undefined;
  /** Further fields of the token request, such as `audience`. A list repeats its field. */
  params?: Readonly<Record<string, Field | readonly Field[] | undefined>> | undefined;
};

/** Apigee says `BearerToken`. Many servers leave the type out, and mean this one. */
const BEARER_TYPE = /^\s*(bearer(token)?)?\s*$/i;

const formEncoded = (text: string): string => encodeText(text).replaceAll('%20', '+');

/** How the request's node connects. A socket and a server's name belong to its own origin. */
function connectionOf(request: ApiRequest, url: string): Options {
  const { init, tls } = request.options;
  const { agent, dispatcher } = { ...request.options, ...init };
  const own = {
    ...omit(request.options, name => name !== 'fetch' && OPTIONS[name]?.actor !== 'network'),
    agent,
    dispatcher,
  };
  if (parseUrl(url)?.origin === parseUrl(request.url)?.origin) return own;
  return { ...own, socketPath: undefined, tls: tls && omit(tls, name => name === 'servername') };
}

/** Tells the transport whose connection this is, so that it refuses one that leads only to the API's server. */
const lentBy =
  ({ url }: ApiRequest): NonNullable<Plugin['send']> =>
  (request, next) =>
    next({ ...request, context: { ...(request.context as HookContext), [LENT_BY]: url } });

/** Gives the function that gets a token from `url`. It connects as `request` does, and takes nothing else from it. */
export function tokenRequester(
  owner: string,
  { clientId, clientSecret, scopes, authIn = 'header', params = {} }: ClientCredentials,
): (url: string, request: ApiRequest, signal: AbortSignal) => Promise<Renewal> {
  const basic = btoa(toByteText(`${formEncoded(clientId)}:${formEncoded(clientSecret)}`));
  const headers = { authorization: authIn === 'header' ? `Basic ${basic}` : undefined };
  const form = {
    grant_type: 'client_credentials',
    scope: scopes?.join(' ') || undefined,
    ...(authIn === 'body' && { client_id: clientId, client_secret: clientSecret }),
    ...withoutUndefined(params),
  };

  /** A server's words as one line. It may repeat what it was sent. */
  const quoted = (text: unknown): string | undefined =>
    isString(text)
      ? [basic, clientSecret, formEncoded(clientSecret), encodeText(clientSecret)]
          .reduce((rest, secret) => rest.replaceAll(secret, '***'), text)
          .replace(/[\s\p{C}]+/gu, ' ')
      : undefined;

  /** Only these two fields of a refusal are kept. */
  function refusalIn(body: unknown): Plain {
    const { error, error_description } = Object(body) as Plain;
    return { error: quoted(error), error_description: quoted(error_description) };
  }

  function reasonIn(refusal: Plain): string {
    const said = Object.values(refusal).filter(Boolean).join(': ');
    return said && `: ${said}`;
  }

  const discreet: Plugin = {
    result: (body, { ok }) => (ok ? body : refusalIn(body)),
    error(error) {
      // Its text, its message and its cause may each hold the token.
      if (error instanceof ParseError) {
        return new ParseError(error, `sent a reply that is not JSON, so ${owner} has no token`, error.status, '');
      }
      if (!(error instanceof HTTPError)) return;
      const reason = reasonIn(error.body as Plain);
      Object.assign(error, { statusText: quoted(error.statusText), reason: reason.slice(2) || undefined });
      reword(error, `${error.method} ${error.url} failed with ${error.status}, so ${owner} has no token${reason}`);
    },
  };

  return async (url, request, signal) => {
    // Each waiter has its own time and retries. A redirect would take the secret in a body along.
    const limits = { signal, timeout: false, retry: false, redirect: 'error' } as const;
    const endpoint = createApi(url, { ...connectionOf(request, url), ...limits, headers });
    const body: unknown = await endpoint._USE(discreet, lentBy(request))._POST({ form })._AS('json');
    const { access_token: token, token_type: type, expires_in: seconds } = Object(body) as Plain;
    const refuse = (problem: string): ApiError => new ApiError({ method: 'POST', url }, problem);
    if (!isString(token) || !token) throw refuse(`gave no access_token${reasonIn(refusalIn(body))}`);
    if (type != null && !(isString(type) && BEARER_TYPE.test(type))) {
      const name = quoted(type)?.replaceAll(token, '***') ?? 'unknown';
      throw refuse(`gave a token of type ${name}, and ${owner} can send only Bearer`);
    }
    return { token, expiresIn: Number(seconds) > 0 ? Number(seconds) : undefined };
  };
}
