import { afterAll, afterEach, beforeAll } from '@jest/globals';
import nock from 'nock';

// Importing this puts a spec file under nock, with outside connections disabled.

export const HOST = 'http://api.test';

beforeAll(() => {
  nock.disableNetConnect();
  nock.enableNetConnect('127.0.0.1');
});
afterEach(() => nock.cleanAll());
// Node's http module is shared with the spec files that run after this one.
afterAll(() => nock.restore());

/** Answers every request to `host`, and records what arrived. */
export function record(body: unknown = { ok: true }, status = 200, host = HOST) {
  const seen: { line: string; headers: Record<string, string>; body: string }[] = [];
  const scope = nock(host).persist();
  for (const method of ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS', 'PURGE']) {
    scope.intercept(() => true, method).reply(status, body, { 'content-type': 'application/json' });
  }
  scope.on('request', (request, _interceptor, sent) =>
    seen.push({ line: `${request.method} ${request.path}`, headers: request.headers, body: sent }),
  );
  return seen;
}
