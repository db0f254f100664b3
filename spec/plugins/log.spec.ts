import { expect, it } from '@jest/globals';
import { bearer, createApi, log } from 'awaitpoint';
import { failure } from '../support/outcomes.js';
import { closedPort, reply, serve } from '../support/server.js';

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
