import { createApi, download, type BodyOf, type Endpoints } from 'awaitpoint';
import { createClient } from '../generated/held.js';
import { typeOf } from './exactly.js';

const shop = createClient();

interface Meta {
  color: string;
}
class Note {
  text = 'a';
}
declare const meta: Meta;
const tags = ['a'] as const;
const rows: readonly { readonly tags: readonly string[] }[] = [];

// A request takes readonly lists, interfaces and instances, in each way of giving a body.
await shop.tags.post({ tags, meta, labels: meta, rows });
await shop.tags.post({ tags, meta: new Note() }, { timeout: 1 });
await shop.tags.post<number>({ tags, meta });
await shop.tags._POST({ json: { tags, meta, rows } });
await shop.tags.get({ filter: { tags } });
type Own = Endpoints<{
  'POST /a': { json: { tags: string[]; pair?: [number, string[]]; meta?: Record<string, unknown> } };
}>;
await createApi<Own>('').a.post({ tags, pair: [1, tags] as const, meta });

// @ts-expect-error a typo is still caught beside a list
await shop.tags.post({ tags: ['a'], mtea: {} });
// @ts-expect-error JSON cannot write a Map
await shop.tags.post({ tags, meta: new Map() });
// @ts-expect-error nor a function
await shop.tags.post({ tags, meta: () => 1 });
// @ts-expect-error nor an Error
await shop.tags.post({ tags, meta: new Error() });
// @ts-expect-error a Date is no object
await shop.tags._POST({ json: { tags, meta: new Date() } });
// @ts-expect-error a list is no object
await shop.tags.post({ tags, meta: tags });
// @ts-expect-error a label is a text
await shop.tags.post({ tags, labels: { a: 1 } });
// @ts-expect-error a pair has two items
await createApi<Own>('').a.post({ tags, pair: [1] });

await shop.tags.post({ tags: ['a'], meta: { stack: 'a' }, size: 'any text' });
type Wrapping<Data> = {
  '/a': { post: { requestBody: { content: { 'application/json': { data: Data } } }; responses: object } };
};
export async function create<Data>(data: Data) {
  await createApi<Wrapping<Data>>('').a.post({ data });
  await createApi<Wrapping<Data>>('').a._POST({ json: { data } });
}

// Results and drafts stay mutable.
(await shop.tags).tags.push('a');
export const addTo = (draft: BodyOf<typeof shop.tags._POST>) => draft.tags.push('a');

// A GET cannot send the body that its document has.
await shop.search;
// @ts-expect-error so it takes none
await shop.search._GET({ json: { text: 'a' } });

// Files.
typeOf(await shop.csv).is<Uint8Array<ArrayBuffer>>();
export const mislabelled: Awaited<typeof shop.bill> = new Uint8Array();
typeOf(await download(shop.users(7))).is<File>();
// @ts-expect-error the request has no body yet
await download(shop.tags._POST);

// A name in another script, and the name that it had.
typeOf(await shop.users(7)).is<import('../generated/held.js').用户>();
typeOf(await shop.users(7)).is<import('../generated/held.js').Schema>();
