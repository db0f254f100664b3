import { ValidationError, type Subject } from '../errors.js';
import type { ReadEvent, ReadReply } from '../node/own-plugin.js';
import type { State } from '../node/state.js';
import { toArray } from '../util/list.js';

// What happens to a value after parsing, in order: inspection, result hooks, schema, chain.

export function inspect({ config }: State, value: unknown, reply: ReadReply, event?: ReadEvent): void {
  for (const { run } of config.plugins.inspect) run(value, reply, event);
}

export async function runResultHooks(
  { config }: State,
  value: unknown,
  { ok, status }: Pick<ReadReply, 'ok' | 'status'>,
): Promise<unknown> {
  for (const { run } of config.plugins.result) value = await run(value, { ok, status });
  return value;
}

export async function validate({ schema }: State, value: unknown, request: Subject): Promise<unknown> {
  const verdict = (await schema?.['~standard'].validate(value)) ?? { value };
  if (verdict.issues) throw new ValidationError(request, verdict.issues, value);
  return verdict.value;
}

export async function runChain({ config }: State, value: unknown): Promise<unknown> {
  for (const { transform } of toArray(config.chain)) value = await transform(value);
  return value;
}
