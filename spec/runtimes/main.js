// Runs in the scratch project, under each runtime but the browser. Arguments: the base, and optionally "undici".
import process from 'node:process';
import { createApi } from 'awaitpoint';
import { runScenarios } from './scenarios.js';

const [base, transport] = process.argv.slice(2);

// Node's own fetch goes first, so the global dispatcher is its and not the undici package's.
await (await fetch(`${base}/echo`)).text();
const options = transport ? { fetch: (await import('awaitpoint/undici')).undiciTransport() } : {};

console.log(
  JSON.stringify({ passed: await runScenarios(base, options), agent: (await createApi(base, options).echo).agent }),
);
