// Sends the ms from before a client's import to its last reply. Arguments: the client, the URL, requests in flight, turns.
import { CLIENTS } from './clients.js';
import { WORK } from './work.js';

const [name, url, inFlight, turns] = process.argv.slice(2);
const began = performance.now();
const { get } = await CLIENTS[name](url, WORK.all);
async function worker() {
  for (let id = 0; id < Number(turns); id++) {
    if (!WORK.all.isRight(await get(id), id)) throw new Error(`${name} got a wrong reply`);
  }
}
await Promise.all(Array.from({ length: Number(inFlight) }, worker));
process.send(performance.now() - began);
process.on('disconnect', () => process.exit());
