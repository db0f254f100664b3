import assert from 'node:assert/strict';
import { events, isErrorOf, type Plugin } from 'awaitpoint';
import { DRIFTING, failure, same } from '../checks.js';
import { createClient } from '../generated/orpc.js';

export async function callAll(watch: Plugin) {
  const { jobs } = createClient()._USE(watch);
  same((await jobs(7)).id, 7);
  same((await jobs.post({ name: 'Test', at: new Date(0) })).tries, 3);
  const conflict = await failure(jobs.post({ name: 'Build', at: new Date(0) }));
  assert.ok(isErrorOf(conflict, jobs._POST, 409));
  same(conflict.body.defined && conflict.body.data.name, 'Build');

  const heard: number[] = [];
  for await (const { event, data } of events(jobs(7).progress._AS('json'))) {
    if (event === 'message') heard.push(data.percent);
    if (event === 'done') heard.push(data.seconds);
  }
  same(heard, [50, 100, 1.5]);
  return () => jobs(1)(DRIFTING).then();
}
