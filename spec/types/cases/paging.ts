import {
  createApi,
  infiniteQueryOptions,
  pages,
  paginate,
  queryOptions,
  type AnyNode,
  type Endpoints,
} from 'awaitpoint';
import { typeOf } from './exactly.js';

type Task = { id: number; owner: { id: number; tags: string[] } };
type Shop = Endpoints<{
  'GET /tasks': {
    query?: { after?: string; pageable?: { page: number; size: number }; page?: { number: number } };
    result: {
      data: { rows: Task[] | null };
      meta?: { next: string | null };
      '@odata.count': number;
      'all.ids': number[];
    };
  };
  'GET /tasks/{id}': { result: Task };
  'GET /spring': { query?: { pageable?: { page: number } }; result: Task[] };
  'GET /draft': { result: Task | undefined };
  'POST /graphql': { json: { query: string; variables: { after?: string } }; result: { rows: Task[]; next: string } };
}>;
const shop = createApi<Shop>('');

// A dotted key is a path, unless the body has that very key.
const cursor = { from: 'meta.next', to: 'after' } as const;
for await (const task of paginate(shop.tasks, { items: 'data.rows', more: '@odata.count', cursor })) {
  typeOf(task).is<Task>();
}
for await (const { items } of pages(shop.tasks, { items: 'all.ids', page: 'page[number]' })) {
  typeOf(items).is<number[]>();
}
for await (const tag of paginate(shop.tasks(1), { items: 'owner.tags' })) typeOf(tag).is<string>();
paginate(shop.spring, { page: 'page' });
const search = shop.graphql.post({ query: '', variables: {} });
paginate(search, { items: 'rows', in: 'json', cursor: { from: 'next', to: 'variables.after' } });
// @ts-expect-error there is no such path
paginate(shop.tasks, { items: 'data.rows', more: 'meta.nxt' });
// @ts-expect-error that holds no list
paginate(shop.tasks, { items: 'meta.next' });
// @ts-expect-error the body has no such variable
paginate(search, { items: 'rows', in: 'json', cursor: { from: 'next', to: 'variables.before' } });

type Issues = { data: { repository: { issues: { nodes: Task[]; pageInfo: { endCursor: string } } } } };
const graph = createApi('')._AS<Issues>();
paginate(graph, { items: 'data.repository.issues.nodes', more: 'data.repository.issues.pageInfo.endCursor' });
// @ts-expect-error a typo is caught deep in an envelope too
paginate(graph, { items: 'data.repository.issues.nodes', more: 'data.repository.issues.pageInfo.endCursr' });

// A body that is no list needs `items`.
// @ts-expect-error in an infinite query
infiniteQueryOptions(shop.tasks);
// @ts-expect-error in paginate
paginate(shop.tasks, { cursor });
// @ts-expect-error and in pages
pages(shop.tasks);

// One that may be a list does not.
infiniteQueryOptions(shop.spring);
infiniteQueryOptions(undefined);
paginate(createApi('').rows);
paginate(createApi('').rows._AS<Task[] | undefined>());
export const all = <Node extends AnyNode>(node: Node) => [paginate(node), pages(node), infiniteQueryOptions(node)];
export const some = (node: AnyNode) => paginate(node, { page: 'page' });
export const rows = <Row>() => paginate(createApi('').rows._AS<Row[]>());
export const anything = <Body>() => paginate(createApi('').rows._AS<Body>());

// A reply with no body is null.
typeOf(await queryOptions(shop.draft).queryFn()).is<Task | null>();
typeOf(await queryOptions(Math.random() ? shop.draft : undefined).queryFn()).is<Task | null>();
typeOf(await queryOptions(shop.tasks(1)).queryFn()).is<Task>();
typeOf(await queryOptions(createApi('')).queryFn()).is<unknown>();
export const loaded = <Body>(): Promise<Body> => queryOptions(createApi('')._AS<Body>()).queryFn();
