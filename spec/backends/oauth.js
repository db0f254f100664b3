// Client credentials against oidc-provider, and the log through pino.
import assert from 'node:assert/strict';
import { setTimeout as wait } from 'node:timers/promises';
import { inspect } from 'node:util';
import { createApi, log } from 'awaitpoint';
import { defineSecurity } from 'awaitpoint/openapi';
import Provider from 'oidc-provider';
import pino from 'pino';
import { withServer } from '../../docs/examples/with-server.js';

const clientSecret = 'a:b+c d%2F&=/?';
const METHODS = { header: 'client_secret_basic', body: 'client_secret_post' };

const providerAt = issuer =>
  new Provider(issuer, {
    clients: Object.entries(METHODS).map(([name, method]) => ({
      client_id: `app:${name}`,
      client_secret: clientSecret,
      token_endpoint_auth_method: method,
      grant_types: ['client_credentials'],
      redirect_uris: [],
      response_types: [],
    })),
    scopes: ['read', 'write'],
    features: {
      clientCredentials: { enabled: true },
      devInteractions: { enabled: false },
      resourceIndicators: { enabled: true, getResourceServerInfo: () => ({ scope: 'read write' }) },
    },
    ttl: { ClientCredentials: 3 },
  });

export async function checkOAuth() {
  let [provider, tokenRequests, refusals] = [undefined, 0, 0];
  const issuing = (request, response) => (tokenRequests++, provider.callback()(request, response));
  async function guarded({ headers }, response) {
    const token = await provider.ClientCredentials.find(headers.authorization.replace('Bearer ', ''));
    if (!token) refusals++;
    response
      .writeHead(token ? 200 : 401, { 'content-type': 'text/plain' })
      .end(token && [token.scope, token.aud].filter(Boolean).join(' for '));
  }
  await withServer(issuing, issuer =>
    withServer(guarded, async url => {
      provider = providerAt(issuer);
      const security = defineSecurity({
        schemes: { app: { kind: 'client', tokenUrl: `${issuer}/token` } },
        requirements: [[['app']]],
      });
      const signIn = (authIn, secret) =>
        security({ app: { clientId: `app:${authIn}`, clientSecret: secret, authIn, scopes: ['read', 'write'] } });
      const clients = Object.keys(METHODS).map(authIn => createApi(url)._USE(signIn(authIn, clientSecret)));
      const burst = async () =>
        new Set(await Promise.all(clients.flatMap(api => Array.from({ length: 100 }, () => api.a))));
      assert.deepEqual([await burst(), tokenRequests], [new Set(['read write']), 2]);
      await wait(3100);
      const before = refusals;
      assert.deepEqual([await burst(), tokenRequests, refusals], [new Set(['read write']), 4, before]);
      const params = { resource: 'https://shop.example' };
      const forShop = security({ app: { clientId: 'app:header', clientSecret, scopes: ['read'], params } });
      assert.equal(await createApi(url)._USE(forShop).a, 'read for https://shop.example');
      const error = await createApi(url)
        ._USE(signIn('body', 'wr0ng'))
        .a.catch(reason => reason);
      assert.match(error.message, /invalid_client: client authentication failed/);
      assert.doesNotMatch(inspect(error, { depth: 9 }), /wr0ng/);
    }),
  );
}

export async function checkPino() {
  const entries = [];
  const logger = pino({ base: null, timestamp: false }, { write: line => entries.push(JSON.parse(line)) });
  const moving = ({ url }, response) => response.writeHead(url === '/a' ? 302 : 200, { location: '/b' }).end();
  await withServer(moving, async url => {
    await createApi(url)._USE(log({ write: (line, entry) => logger.info(entry, line) })).a;
    assert.deepEqual(
      entries.map(({ method, url: to, status, attempt, ms }) => [method, to, status, attempt, typeof ms]),
      [
        ['GET', `${url}/a`, 302, 1, 'number'],
        ['GET', `${url}/b`, 200, 1, 'number'],
      ],
    );
  });
}
