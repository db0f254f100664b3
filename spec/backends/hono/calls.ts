import type { Plugin } from 'awaitpoint';
import { DRIFTING, same } from '../checks.js';
import { createClient } from '../generated/hono.js';

export async function callAll(watch: Plugin) {
  const { homes } = createClient()._USE(watch);
  same(await homes(0), { pet: null, floor: null, owner: null, phone: '555-0100' });
  const { pet, floor, owner } = await homes(1);
  same<string | false>(pet?.kind === 'dog' && pet.bark, 'woof');
  same<string | number | null>(floor, 2);
  same<string | undefined>(owner?.name, 'Ada');
  same((await homes.post({ pet: { kind: 'cat', lives: 9 }, floor: 'top', owner: null })).phone, '555-0100');
  return () => homes(1)(DRIFTING).then();
}
