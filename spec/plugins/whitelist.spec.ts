import { describe, expect, it } from '@jest/globals';
import { camelCase, createApi, preview, verbs, whitelist } from '../../lib/index.js';
import { failure, misuseOf } from '../support/outcomes.js';

const listing = spec => createApi('')._USE(whitelist(spec));

describe('whitelist', () => {
  it('takes names, with data anywhere between them', () => {
    const api = listing({ users: [], tickets: ['replies'] });
    expect([api.users(1).__path, api.tickets.replies.__path, api.tickets[7].replies(2).__path]).toEqual([
      '/users/1',
      '/tickets/replies',
      '/tickets/7/replies/2',
    ]);
    expect(misuseOf(() => api.usres)).toMatch(/"usres".*users, tickets/);
    expect(misuseOf(() => api.users(1).replies)).toMatch(/"replies"/);
  });

  it('takes templates, with data where they say', () => {
    const api = listing(['/foo', '/foo/{id}/bar', '/foo/me/baz']);
    expect([api.foo(1).bar, api.foo[7].bar, api('foo', 'me').bar, api.foo('me').baz].map(node => node.__path)).toEqual([
      '/foo/1/bar',
      '/foo/7/bar',
      '/foo/me/bar',
      '/foo/me/baz',
    ]);
    for (const typo of [() => api.foo.bar, () => api[7], () => api.foo(1).baz, () => api.foo(1).bar(2).bar]) {
      expect(misuseOf(typo)).toMatch(/whitelist/);
    }
  });

  it('lets data, _PATH and _URL pass', () => {
    const api = listing(['/foo/{id}/bar']);
    expect(
      [api('any'), api._PATH('any/thing').more, api._URL('/any').more, api._PATH('foo/{id}', { id: 1 }).bar].map(
        node => node.__path,
      ),
    ).toEqual(['/any', '/any/thing/more', '/any/more', '/foo/1/bar']);
  });

  it('starts at the node that it is added on', () =>
    expect(createApi('').v1._USE(whitelist(['a'])).a.__path).toBe('/v1/a'));

  it("checks a method's name only as a segment", async () => {
    const { users } = listing(['users']);
    expect(users.get().__path).toBe('/users');
    expect(misuseOf(() => users.get.more)).toMatch(/"get"/);
    expect((await failure(users.get)).message).toMatch(/"get"/);
  });

  it('hides an unlisted name and length', () =>
    expect([listing([]).name, listing([]).length, listing(['name']).name.__path]).toEqual([
      undefined,
      undefined,
      '/name',
    ]));

  it('refuses a bad spec', () => expect(misuseOf(() => whitelist({ users: true }))).toMatch(/list or an object/));

  it.each([
    [0, 1, 2],
    [0, 2, 1],
    [1, 0, 2],
    [1, 2, 0],
    [2, 0, 1],
    [2, 1, 0],
  ])('works with camelCase and verbs in order %i %i %i', async (...order) => {
    const plugins = [whitelist({ userGroups: ['pastEvents'] }), camelCase(), verbs({ createOne: 'post' })];
    const api = createApi('')._USE(...order.map(index => plugins[index]));
    expect(await preview(api.userGroups('myId').pastEvents.createOne({ atTime: 1 }))).toMatchObject({
      method: 'POST',
      url: '/user_groups/myId/past_events',
      body: '{"at_time":1}',
    });
    expect(misuseOf(() => api.user_groups)).toMatch(/whitelist/);
  });
});
