import { events, lines } from 'awaitpoint';
import { bodySchema } from 'awaitpoint/contract';
import { contract } from '../../contract/version-2.js';
import { createClient, OrderSizeValues, StateValues, type State } from '../generated/zoo.js';
import { typeOf } from './exactly.js';

const zoo = createClient();

// A tag chooses the member, from a parent or in a union.
for (const pet of await zoo.pets.get({ state: 'here' })) {
  typeOf(pet.kind).is<'cat' | 'dog'>();
  if (pet.kind === 'dog') typeOf(pet.bark).is<string>();
  else typeOf(pet.lives).is<number>();
}
await zoo.pets.post({ kind: 'cat', name: 'Tom', lives: 9 });
// @ts-expect-error the tag names no member
await zoo.pets.post({ kind: 'fish', name: 'Tom' });
// @ts-expect-error a dog with a cat's fields
await zoo.pets.post({ kind: 'dog', name: 'Tom', lives: 9 });
const shape = await zoo.shape;
typeOf(shape.is === 'Square' ? shape.side : shape.radius).is<number>();

// Enum values.
typeOf(StateValues).is<readonly ['here', 'away']>();
typeOf(OrderSizeValues).is<readonly ['small', 'large']>();
export const states: readonly State[] = StateValues;

// Events that are described whole.
for await (const each of events(zoo.feed._AS('json'))) {
  if (each.event === 'joined') typeOf(each.data.user).is<string>();
  else typeOf(each.data).is<number>();
}
for await (const each of events(zoo.chat._AS('json'))) {
  typeOf(each.event).is<'word' | 'usage'>();
  if (each.event === 'word') typeOf(each.data).is<string>();
  else typeOf(each.data).is<number>();
}
for await (const { data } of events(zoo.feed)) typeOf(data).is<string>();
for await (const row of lines(zoo.rows)) typeOf(row.side).is<number>();

// Other tools' habits.
const { floor, labels } = await zoo.odd;
typeOf(floor).is<string | number | null>();
typeOf(labels.any).is<string>();
typeOf(await zoo.photo).is<Uint8Array<ArrayBuffer>>();

// A body as a Standard Schema.
type Input<Schema> = Schema extends { '~standard': { types?: { input: infer Value } | undefined } } ? Value : never;
export const [order, visit] = [bodySchema(contract, zoo.orders._POST), bodySchema(contract, zoo.visits._POST)];
export const orders: Input<typeof order>[] = [{ count: 1 }, { count: 1, size: 'large' }];
// @ts-expect-error the count is required
export const empty: Input<typeof order> = {};
export const day: Input<typeof visit> = { day: '2026-01-02' };
// @ts-expect-error a day is no number
export const count: Input<typeof visit> = { day: 1 };
