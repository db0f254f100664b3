import type { Plugin } from 'awaitpoint';
import { DRIFTING, same } from '../checks.js';
import { createClient, NoteStateValues } from '../generated/elysia.js';

export async function callAll(watch: Plugin) {
  const { folders, notes } = createClient()._USE(watch);
  same((await folders).children[0]?.children, []);
  same(await notes.post({ title: 'Second' }), { id: 2, title: 'Second', state: 'open', owner: null });
  same((await notes(7)).state, NoteStateValues[0]);
  same(await notes(7).delete(), undefined);
  return () => notes(1)(DRIFTING).then();
}
