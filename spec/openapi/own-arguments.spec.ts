import { describe, expect, it } from '@jest/globals';
import { preview, verbs } from 'awaitpoint';
import { INTEGER, json, object, TEXT } from '../support/documents.js';
import { generatorIn } from '../support/generator.js';
import { misuseOf } from '../support/outcomes.js';

const { load, errors } = generatorIn('spec/support/generated/own-arguments');

const taking = schema => ({ post: { requestBody: json(schema) } });
const asking = (...parameters) => ({ get: { parameters: parameters.map(each => ({ in: 'query', ...each })) } });
const FILTER = { style: 'deepObject', schema: { type: 'object' } };
const PATHS = {
  '/': taking(TEXT),
  '/stock': taking({ anyOf: [INTEGER, { type: 'null' }] }),
  '/hooks': taking(object({ body: TEXT, headers: { type: 'object' } })),
  '/notes': taking({ type: 'object' }),
  '/users': taking(object({ name: TEXT })),
  '/search': asking({ name: 'params', ...FILTER }, { name: 'cache', schema: TEXT }),
  '/people': asking({ name: 'filter', ...FILTER }, { name: 'where', content: json({ type: 'object' }).content }),
};

async function sent(nodeOf) {
  const { url, body } = await preview(nodeOf((await load({ paths: PATHS })).createClient('http://a')));
  return [decodeURIComponent(url.slice('http://a'.length)), body].filter(Boolean).join(' ');
}

describe("what looks like another client's habit", () => {
  it.each([
    [api => api.stock.post(0), '/stock 0'],
    [api => api._USE(verbs({ set: 'post' })).stock.set(2n ** 60n), '/stock 1152921504606846976'],
    [api => api.notes.post({ json: 1 }), '/notes {"json":1}'],
    [api => api.post('a/b'), '/ "a/b"'],
    [api => api.hooks.post({ body: 'a', headers: {} }), '/hooks {"body":"a","headers":{}}'],
    [api => api.search.get({ params: { a: 1 }, cache: 'no-store' }), '/search?params[a]=1&cache=no-store'],
  ])('is sent where the document has it: %s', async (nodeOf, expected) => expect(await sent(nodeOf)).toBe(expected));

  it.each([
    [api => api.users.post(7), /an id goes before it/],
    [api => api.hooks.post({ json: {} }), /got options as the body/],
    [api => api.search.get({ params: { a: 1 }, headers: {} }), /as the query/],
  ])('is refused elsewhere: %s', async (nodeOf, message) => {
    const { createClient } = await load({ paths: PATHS });
    expect(misuseOf(() => nodeOf(createClient()))).toMatch(message);
  });
});

it("a null in a query's object is left out, unless that is JSON", async () => {
  const value = { city: 'a', age: null, near: [{ km: null }] };
  expect(await sent(api => api.people.get({ filter: value, where: value }))).toBe(
    `/people?filter[city]=a&where=${JSON.stringify(value)}`,
  );
});

it('an instance of a class is its fields, in a query and in a header, and a Date is its text', async () => {
  class Filter {
    at = new Date(0);
  }
  const parameters = [
    { name: 'filter', in: 'query', ...FILTER },
    { name: 'x-filter', in: 'header', schema: { type: 'object' } },
    { name: 'x-since', in: 'header', schema: { ...TEXT, format: 'date-time' } },
  ];
  const api = (await load({ paths: { '/a': { get: { parameters } } } })).createClient();
  const headers = { 'x-filter': new Filter(), 'x-since': new Date(0) };
  const at = '1970-01-01T00:00:00.000Z';
  expect(await preview(api.a.get({ filter: new Filter() }, { headers }))).toMatchObject({
    url: `http://127.0.0.1:1/a?filter%5Bat%5D=${encodeURIComponent(at)}`,
    headers: { 'x-filter': `at,${at}`, 'x-since': at },
  });
  expect(misuseOf(() => api.a(new Filter()))).toMatch(/A path segment must be/);
  expect(misuseOf(() => api.a._HEADERS({ 'x-since': new Date(NaN) }))).toMatch(/x-since/);
});

it('an instance is its toJSON, and is refused if it shows no field or holds a cycle', async () => {
  class Filter {
    #city = 'a';
    get city() {
      return this.#city;
    }
  }
  class Written extends Filter {
    toJSON = () => ({ city: this.city });
  }
  expect(await sent(api => api.people.get({ filter: new Written() }))).toBe('/people?filter[city]=a');
  const api = (await load({ paths: PATHS })).createClient();
  expect(misuseOf(() => api.people.get({ filter: new Filter() }))).toMatch(/"filter" .* convert it first/);
  const loop = {};
  loop.loop = loop;
  await expect(preview(api.notes.post({ a: Object.assign(new Filter(), { loop }) }))).rejects.toThrow(/circular/);
});

it('a body on a GET gets a note', async () => {
  await load({ paths: { '/a': { get: { requestBody: json(TEXT) } } } });
  expect(errors.mock.calls.join()).toMatch(/GET \/a has a body, which cannot be sent/);
});
