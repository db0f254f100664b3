// Each call is sent by habits.spec.ts, and compiled by the type tests, on version-2.ts and on what the command writes now.
import { events, isErrorOf, lines, pages, paginate, type BodyOf, type ErrorOf, type QueryOf } from 'awaitpoint';
import type * as exactly from '../types/cases/exactly.js';
import {
  createClient,
  security,
  type Date as Year,
  type Invalid,
  type PageResultDate,
  type Task,
  type TaskInInput,
} from './version-2.js';

declare const typeOf: typeof exactly.typeOf;

const api = createClient();
const due = new Date(0);

/** A node, and its method, path, content type and body. */
export const CALLS = [
  [api.tasks.get({ author: null, note: null }), 'GET /tasks?note='],
  [
    api.tasks.get({ author: 0, day: '2026-01-02', since: due }),
    'GET /tasks?author=0&day=2026-01-02&since=1970-01-01T00%3A00%3A00.000Z',
  ],
  [
    api.tasks.post({ title: 'a', due, size: 2n ** 63n }),
    'POST /tasks application/json {"title":"a","due":"1970-01-01T00:00:00.000Z","size":9223372036854775808}',
  ],
  [api.tasks._METHOD('QUERY')({ json: { text: 'a' } }), 'QUERY /tasks application/json {"text":"a"}'],
  [api.tasks(1n)._METHOD('COPY'), 'COPY /tasks/1'],
  [api.login.post({ username: 'a b' }), 'POST /login application/x-www-form-urlencoded username=a%20b'],
  [api.photos.post({ title: 'a' }), 'POST /photos application/json {"title":"a"}'],
  [api.flags(true), 'GET /flags/true'],
  [api.files('a'), 'GET /files/a'],
  [api.files('a').get({ fields: 'link' }), 'GET /files/a?fields=link'],
  [api.users('me').posts, 'GET /users/me/posts'],
  [api.batch([1, 2]), 'GET /batch/1,2'],
  [api.batch('1,2'), 'GET /batch/1,2'],
  [api._PATH('map/{at}', { at: { x: 1 } }), 'GET /map/;x=1'],
] as const;

export async function onlyCompiled(error: unknown, flag: boolean) {
  await Promise.resolve<readonly (readonly [Promise<unknown>, string])[]>(CALLS);
  const draft: TaskInInput = { title: 'a' };
  typeOf(await api.tasks.post(draft)).is<Task>();
  typeOf(
    await api.tasks.post<string>(draft, { timeout: 1, retry: { when: reason => reason.attempts < 2 } }),
  ).is<string>();
  typeOf(await api.tasks.post()({ json: draft })).is<Task>();
  typeOf(await api.tasks.post(undefined, { json: draft })).is<Task>();
  typeOf(await api.tasks.post(JSON.parse(''))).is<Task>();
  typeOf<Parameters<typeof api.tasks.post>[0]>(draft);
  typeOf<BodyOf<(typeof api)['tasks']['_POST']>>(draft).is<TaskInInput>();
  typeOf<PageResultDate>([]).is<Year[]>();

  // What arrives.
  typeOf(await api.api.Items.post({ id: 1, title: 'a' })).is<Task>();
  typeOf(await api.report).is<Uint8Array<ArrayBuffer>>();
  typeOf(await api.pdf).is<Uint8Array<ArrayBuffer>>();
  typeOf(await api.unsaid).is<unknown>();
  typeOf(await api.tasks(1).delete()).is<undefined>();
  typeOf(await api.users('me')).is<undefined>();
  typeOf(await api.chat.post({ voice: 'mine' })).is<Task>();
  typeOf(await api.chat.post({ stream: true })).is<string>();
  typeOf(await api.chat.post({ stream: flag }, {})).is<string | Task>();
  for await (const { data } of events(api.chat.post({ stream: true })._AS('json'))) typeOf(data).is<number>();
  for await (const { data } of events(api.unsaid._AS('json'))) typeOf(data).is<unknown>();
  for await (const { data } of events(api.feed._AS('json'))) typeOf(data).is<Task>();
  for await (const task of lines(api.export)) typeOf(task).is<Task>();
  const pet = await api.pets.post({ kind: 'cat', lives: 9 });
  if (pet.kind === 'cat') typeOf(pet.lives).is<number>();
  else typeOf(pet.barks).is<boolean | undefined>();

  // Files, headers and cookies.
  await api.photos.post({ title: 'a', image: new File([], 'a') });
  await api.photos.post(new FormData());
  await api.upload.post({ file: { uri: 'file:///a', name: 'a', type: 'image/png' } });
  await api.files('a').content.put(new Blob());
  await api
    .batch([1])
    .get(null, { headers: { 'x-mode': 'fast', 'X-Tags': ['a'], other: 1 }, cookies: { session: 'a' } });
  await api.batch([1])._HEADERS({ 'X-Mode': () => 'slow' })({ cookies: { session: 'a' } });
  await createClient({ headers: { a: 'b' } })._USE(security({ key: 'a', user: { refresh: () => 'a' } })).tasks;
  security({ app: { clientId: 'a', clientSecret: 'b' } });

  // The parts of a node's type.
  typeOf<BodyOf<typeof api.tasks._POST>>(draft).is<TaskInInput>();
  typeOf<QueryOf<typeof api.tasks>['page']>(1).is<number | undefined>();
  typeOf(error as ErrorOf<typeof api.tasks._POST, 503>['body']).is<string>();
  if (isErrorOf(error, api.tasks._POST, 422)) typeOf([error.status, error.body] as const).is<readonly [422, Invalid]>();
  if (isErrorOf(error, api.tasks.post(draft)) && error.status === 422) typeOf(error.body).is<Invalid>();
  if (isErrorOf(error, api.tasks._POST, 404)) typeOf(error.body).is<unknown>();
  for await (const task of paginate(api.tasks, { items: 'results', page: 'page', more: 'more' })) {
    typeOf(task).is<Task>();
  }
  for await (const { items, body } of pages(api.tasks, {
    items: 'results',
    cursor: { from: page => page.more, to: 'since' },
  })) {
    typeOf([items, body.more] as const).is<readonly [Task[], boolean]>();
  }
}

export async function refused() {
  // @ts-expect-error a Date is an instant, and no day
  await api.tasks.get({ day: due });
  // @ts-expect-error nor is it in a body
  await api.tasks.post({ title: 'a', day: due });
  // @ts-expect-error the body is required
  await api.tasks.post(undefined);
  // @ts-expect-error it is not among the header's values
  await api.batch([1]).get(null, { headers: { 'x-mode': 'quick' } });
  // @ts-expect-error nor here
  await api.batch([1])._HEADERS({ 'X-Mode': 'quick' });
  // @ts-expect-error a path is no file
  await api.upload.post({ file: './a.png' });
  // @ts-expect-error nor as a whole body
  await api.files('a').content.put('./a.png');
  // @ts-expect-error it has no such cookie
  await api.batch([1]).get(null, { cookies: { other: 'a' } });
  // @ts-expect-error it takes no list
  await api.tasks([1]);
  // @ts-expect-error a dog has no lives
  await api.pets.post({ kind: 'dog', lives: 1 });
  // @ts-expect-error retry has no such setting
  await api.tasks.get({}, { retry: { limt: 1 } });
  // @ts-expect-error there is no such scheme
  security({ other: 'a' });
  // @ts-expect-error that scheme has no client credentials flow
  security({ user: { clientId: 'a', clientSecret: 'b' } });
  // @ts-expect-error `more` holds no list
  paginate(api.tasks, { items: 'more' });
  // @ts-expect-error the query has no such key
  paginate(api.tasks, { items: 'results', page: 'p' });
}

// A declaration file can name all of these.
export const { get, post } = api.tasks;
export const { login } = api;
export const nodes = [api, api.tasks(1), api.login.post({ username: 'a' }), api.users('me')] as const;
export const made = {
  create: (task: TaskInInput) => api.tasks.post(task),
  upload: api.upload.post,
  remove: api.tasks(1).delete,
};
