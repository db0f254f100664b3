import assert from 'node:assert/strict';
import { isErrorOf, paginate, type Plugin } from 'awaitpoint';
import { BYTES, DRIFTING, failure, idsOf, PASSWORD, same, SEEDED } from '../checks.js';
import { createClient, security, type BookInInput } from '../generated/fastapi.js';

export async function callAll(watch: Plugin) {
  const open = createClient()._USE(watch);
  const { access_token } = await open.token.post({ username: 'ada', password: PASSWORD });
  const { books } = open._USE(security({ OAuth2PasswordBearer: access_token }));

  same(await idsOf(paginate(books.get({ author: null }), { items: 'items', offset: 'skip' })), SEEDED);
  const draft: BookInInput = { title: 'Odes', published: '2026-01-02', edition: { kind: 'audio', minutes: 1.5 } };
  const { id, edition, genre, author } = await books.post({ ...draft, genre: 'poetry' });
  same([edition.kind === 'audio' && edition.minutes, genre, author], [1.5, 'poetry', null]);
  same((await books.get({ genre: ['poetry', 'novel'], since: '2026-01-01' })).total, 1);
  same((await books(id)).published, '2026-01-02');
  same(await books(id).cover.put({ file: new File([BYTES], 'é.png'), caption: 'a' }), {
    name: 'é.png',
    size: 6,
    caption: 'a',
  });
  same(await books(id).cover, BYTES);
  same(await books(id).delete(), undefined);

  const invalid = await failure(books.post({ ...draft, title: '' }));
  assert.ok(isErrorOf(invalid, books._POST, 422));
  same(invalid.body.detail?.[0]?.loc, ['body', 'title']);
  assert.match(invalid.message, /title/);
  const missing = await failure(books(id));
  same(isErrorOf(missing, books(id), 404) && missing.body.detail, 'No such book');
  return () => books(1)(DRIFTING).then();
}
