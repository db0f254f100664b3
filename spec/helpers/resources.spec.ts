import { inspect } from 'node:util';
import { expect, it } from '@jest/globals';
import { resources } from '../../lib/index.js';
import { misuseOf } from '../support/outcomes.js';

const config = {
  default: { host: 'http://a/', prefix: '/api/', version: 1, key: 'secret', routing: { top: 'top' } },
  users: { postfix: 'p', routing: { route: 'people/all', ban: 'POST {id}/ban' } },
  health: { authorized: false, version: '' },
  files: { host: 'http://b' },
  pay: { host: 'http://c', key: 'own' },
  maybe: { prefix: undefined, key: undefined },
};
const all = resources(config, { headers: { app: 'shop' } });

it.each(
  [
    [all.users.ban({ id: 1 }), 'http://a/api/1/p/people/all/1/ban', 'Bearer secret'],
    [all.users.top(), 'http://a/api/1/p/people/all/top', 'Bearer secret'],
    [all.health, 'http://a/api/health', undefined],
    [all.files, 'http://b/api/1/files', undefined],
    [all.pay, 'http://c/api/1/pay', 'Bearer own'],
    [all.maybe, 'http://a/api/1/maybe', 'Bearer secret'],
    [all['any other'].get({ id: 2 }), 'http://a/api/1/any%20other/2', 'Bearer secret'],
  ].map(([node, ...rest]) => [node.__url, node.__headers, ...rest]),
)('gives %s', (url, headers, expected, authorization) => {
  expect([url, headers]).toEqual([expected, { app: 'shop', authorization }]);
});

it('is not thenable, and logs no key', async () => {
  expect(await Promise.resolve(all)).toBe(all);
  expect(inspect(all) + JSON.stringify(all)).not.toContain('secret');
});

it('refuses bad settings at once', () => {
  expect(misuseOf(() => resources({ users: { hots: 'http://a' } }))).toMatch(/no setting hots/);
  expect(misuseOf(() => resources({ default: { host: 'a.example' } }))).toMatch(/scheme/);
  expect(misuseOf(() => resources({}, { limit: 1 }))).toMatch(/Unknown option/);
  expect(misuseOf(() => all[undefined])).toMatch(/missing/);
});
