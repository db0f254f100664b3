import assert from 'node:assert/strict';
import { isErrorOf, paginate, type Plugin } from 'awaitpoint';
import { BYTES, DRIFTING, failure, idsOf, PASSWORD, same, SEEDED } from '../checks.js';
import { createClient, security } from '../generated/nest.js';

export async function callAll(watch: Plugin) {
  const open = createClient()._USE(watch);
  const refresh = async () => (await open.auth.login.post({ password: PASSWORD })).access_token;
  const { pets } = open._USE(security({ bearer: { token: 'expired', refresh } }));

  same(
    await idsOf(paginate(pets.get({ owner: null }), { items: 'data', cursor: { from: 'next', to: 'after' } })),
    SEEDED,
  );
  const draft = { name: 'Bo', size: 'large', born: new Date(0), owner: 3 } as const;
  const { id } = await pets.post(draft);
  same(await pets(id), { ...draft, id, born: '1970-01-01T00:00:00.000Z' });
  same((await pets.get({ owner: 3 })).data.length, 1);
  same([await pets(id).adopted(true), await pets(1).adopted(true)], [true, false]);
  const home = await pets(id).home;
  same('kennel' in home && home.kennel, id);
  same(await pets(id).photo.post({ file: new File([BYTES], 'a.png') }), { id, name: 'a.png' });
  same(await pets(id).photo, BYTES);
  same(await pets(id).delete(), undefined);

  const invalid = await failure(pets.post({ ...draft, name: '' }));
  assert.ok(isErrorOf(invalid, pets._POST, 400));
  same(invalid.body.message, ['name should not be empty']);
  return () => pets(1)(DRIFTING).then();
}
