import * as library from 'awaitpoint';
import * as testing from 'awaitpoint/testing';
import cases from './cases.cjs';

/** Gives how many tests passed. */
globalThis.runCases = async url => {
  const tests = [];
  cases({ test: (_name, run) => tests.push(run), library, testing, url });
  for (const run of tests) await run();
  return tests.length;
};
