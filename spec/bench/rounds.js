// Runs clients side by side, each in a process of its own, in short rounds of alternating order.
import { join } from 'node:path';
import { scratchFolder } from '../support/scratch.js';
import { start } from './measure.js';

const [WAKE_UP_MS, ROUND_MS] = [75, 250];
const WARM_UP_MS = Number(process.env.WARM_UP_MS ?? 4000);
export const ROUNDS = 11;

export async function startServers() {
  const folder = scratchFolder();
  const { child, greeting } = await start('server.js', folder);
  process.env.NODE_EXTRA_CA_CERTS = join(folder, 'ca.pem');
  return { urls: JSON.stringify(greeting), stop: () => child.disconnect() };
}

/** `entrants` are [client, work] pairs. Gives each one's rounds, over several launches of fresh processes. */
export async function runRounds(entrants, urls, launches = 1) {
  const rounds = entrants.map(() => []);
  for (let launch = 0; launch < launches; launch++) {
    const clients = [];
    for (const place of entrants.keys()) {
      // A place in the order is worth a few percent, so each launch starts one entrant further on.
      const index = (launch + place) % entrants.length;
      clients.push({ index, ...(await start('client.js', ...entrants[index], urls)) });
      await clients.at(-1).ask(WARM_UP_MS);
    }
    for (let round = 0; round < ROUNDS; round++) {
      for (const client of round % 2 ? clients.toReversed() : clients) {
        await client.ask(WAKE_UP_MS);
        rounds[client.index].push(await client.ask(ROUND_MS));
      }
    }
    for (const { child } of clients) child.disconnect();
  }
  return rounds;
}
