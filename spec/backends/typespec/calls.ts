import { events, type Plugin } from 'awaitpoint';
import { BYTES, DRIFTING, same } from '../checks.js';
import { createClient } from '../generated/typespec.js';

export async function callAll(watch: Plugin) {
  const { pets } = createClient()._USE(watch);
  same(await pets.post({ kind: 'cat', name: 'Tom' }), { id: 1, kind: 'cat', name: 'Tom', lives: 9 });
  const pet = await pets(1);
  same<string | undefined | false>(pet.kind === 'dog' && pet.tricks.sit, 'well');
  same<Uint8Array>(await pets(1).photo, BYTES);

  const heard: (number | string)[] = [];
  for await (const { event, data } of events(pets(1).feeding._AS('json'))) {
    heard.push(event === 'fed' ? data.grams : data.reason);
  }
  same(heard, [80, 'full']);
  return () => pets(1)(DRIFTING).then();
}
