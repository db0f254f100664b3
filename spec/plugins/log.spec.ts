import { describe, expect, it } from '@jest/globals';
import { bearer, createApi, dedupe, log, progress } from 'awaitpoint';
import { failure } from '../support/outcomes.js';
import { closedPort, reply, serve, until } from '../support/server.js';

function logging(settings) {
  const [lines, entries] = [[], []];
  return {
    lines,
    entries,
    plugin: log({ ...settings, write: (line, entry) => (lines.push(line), entries.push(entry)) }),
  };
}

it.each([false, true])('reports each hop as it is sent, though it is added first (reveal: %s)', async reveal => {
  const { url } = await serve((res, _request, count) => reply(res, '', [302, 503, 200][count - 1], { location: '/b' }));
  const { entries, plugin } = logging({ curl: true, reveal });
  await createApi(url, { retry: { delay: () => 0 } })._USE(plugin, bearer({ token: 's3cret' })).a;
  expect(
    entries.map(({ url: to, status, attempt, curl }) => [
      to.slice(url.length),
      status,
      attempt,
      curl?.includes('s3cret'),
    ]),
  ).toEqual([
    ['/a', 302, 1, undefined],
    ['/b', 503, 1, reveal],
    ['/a', 200, 2, undefined],
  ]);
  expect(entries[1].curl).toMatch(/^curl .*authorization/i);
});

it('reports a hop that got no reply', async () => {
  const { lines, plugin } = logging();
  await failure(createApi(await closedPort(), { retry: false })._USE(plugin).a);
  expect(lines).toEqual([expect.stringMatching(/^GET http:\S+\/a NetworkError: .*ECONNREFUSED.* in \d+ ms$/)]);
});

it("a server's text cannot forge a line or colour the terminal", async () => {
  const forged = '\u001b[31m\nGET /forged 200\u2028\u009b';
  const { lines, plugin } = logging();
  const { url } = await serve((res, _request, count) =>
    reply(res, '', count > 1 ? 200 : 302, { location: '/\x9b31m' }),
  );
  await createApi(url)._USE(plugin).a;
  await failure(createApi(url, { retry: false, fetch: () => Promise.reject(new Error(forged)) })._USE(plugin).a);
  expect([lines.length, lines.join('')]).toEqual([3, expect.not.stringMatching(/[\p{Cc}\u2028]/u)]);
});

describe('the curl line of a failed hop', () => {
  async function lineFor(sendWith, settings = {}) {
    const { url } = await serve(res => reply(res, '', 401));
    const { entries, plugin } = logging({ curl: true, ...settings });
    await failure(sendWith(createApi(url)._USE(plugin)));
    return entries[0].curl;
  }

  const login = { name: 'ada', password: 'hunter2' };

  it.each([
    [
      'JSON',
      api => api.post({ ...login, id: 2n ** 60n + 1n }),
      /"name":"ada","password":"REDACTED","id":1152921504606846977/,
    ],
    ['JSON with an object', api => api.post({ credentials: login }), /\{"credentials":"REDACTED"\}/],
    ['a form', api => api._POST({ form: login }), /name=ada&password=REDACTED/],
    ['a multipart form', api => api._POST({ form: { ...login, file: new Blob(['pixels']) } }), /ada.*REDACTED.*pixels/],
    ['JSON under progress', api => api._USE(progress({ upload() {} })).post(login), /"password":"REDACTED"/],
  ])('masks a password in %s, unless reveal', async (_kind, sendWith, expected) => {
    const line = await lineFor(sendWith);
    expect(line).toMatch(expected);
    expect(line).not.toContain('hunter2');
    expect(await lineFor(sendWith, { reveal: true })).toContain('hunter2');
  });

  it('leaves out a body over 64 KB, and says so', async () => {
    expect(await lineFor(api => api.put(new Uint8Array(65_537)))).toMatch(
      /^curl .{20,200} # a body of 65537 bytes is left out$/,
    );
    expect(await lineFor(api => api.put('a'.repeat(65_000)))).toContain('a'.repeat(65_000));
  });
});

it('says that a shared hop timed out', async () => {
  const { url } = await serve(() => undefined);
  const { entries, plugin } = logging();
  await failure(createApi(url, { timeout: 50 })._USE(plugin, dedupe()));
  await until(() => entries.length);
  expect(entries[0].error).toBe('TimeoutError: timed out after 50 ms');
});
