import { expect, it } from '@jest/globals';
import { createApi, preview } from 'awaitpoint';
import { generatorIn } from '../support/generator.js';
import { failure, misuseOf } from '../support/outcomes.js';

// The Style Examples of the OpenAPI Specification 3.2, for a single value, a list and an object.

const VALUES = ['blue', ['blue', 'black', 'brown'], { R: 100, G: 200, B: 150 }];
const SCHEMAS = [{ type: 'string' }, { type: 'array', items: { type: 'string' } }, { type: 'object' }];

const SIMPLE = [
  ['simple', false, 'blue', 'blue,black,brown', 'R,100,G,200,B,150'],
  ['simple', true, 'blue', 'blue,black,brown', 'R=100,G=200,B=150'],
];
const FORM = [
  ['form', false, 'color=blue', 'color=blue,black,brown', 'color=R,100,G,200,B,150'],
  ['form', true, 'color=blue', 'color=blue&color=black&color=brown', 'R=100&G=200&B=150'],
];
const TABLE = {
  path: [
    ['matrix', false, ';color=blue', ';color=blue,black,brown', ';color=R,100,G,200,B,150'],
    ['matrix', true, ';color=blue', ';color=blue;color=black;color=brown', ';R=100;G=200;B=150'],
    ['label', false, '.blue', '.blue,black,brown', '.R,100,G,200,B,150'],
    ['label', true, '.blue', '.blue.black.brown', '.R=100.G=200.B=150'],
    ...SIMPLE,
  ],
  query: [
    ...FORM,
    ['spaceDelimited', false, undefined, 'color=blue%20black%20brown', 'color=R%20100%20G%20200%20B%20150'],
    ['pipeDelimited', false, undefined, 'color=blue%7Cblack%7Cbrown', 'color=R%7C100%7CG%7C200%7CB%7C150'],
    ['deepObject', true, undefined, undefined, 'color%5BR%5D=100&color%5BG%5D=200&color%5BB%5D=150'],
  ],
  header: SIMPLE,
  cookie: [
    ...FORM,
    ['cookie', false, 'color=blue', 'color=blue,black,brown', 'color=R,100,G,200,B,150'],
    ['cookie', true, 'color=blue', 'color=blue; color=black; color=brown', 'R=100; G=200; B=150'],
  ],
};

const SENT = {
  path: async (api, color) => (await preview(api._PATH('a/{color}', { color }))).url.split('/a/')[1],
  query: async (api, color) => (await preview(api.a.get({ color }))).url.split('?')[1],
  header: async (api, color) => (await preview(api.a._HEADERS({ color }))).headers.color,
  cookie: async (api, color) => (await preview(api.a({ cookies: { color } }))).headers.cookie,
};

const { load } = generatorIn('spec/openapi/generated/styles');

function moduleWith(place, style, explode, schema) {
  const get = { parameters: [{ name: 'color', in: place, style, explode, schema }] };
  return load({ paths: { [place === 'path' ? '/a/{color}' : '/a']: { get } } });
}

const CELLS = Object.entries(TABLE).flatMap(([place, rows]) =>
  rows.flatMap(([style, explode, ...cells]) =>
    cells.flatMap((text, kind) => (text ? [[place, style, explode, text, kind]] : [])),
  ),
);

it.each(CELLS)('in a %s, %s with explode %s writes %s', async (place, style, explode, text, kind) => {
  expect(await SENT[place]((await moduleWith(place, style, explode, SCHEMAS[kind])).createClient(), VALUES[kind])).toBe(
    text,
  );
});

it("an item's own separators stay text", async () => {
  const items = ['a,b', 'c;d=e/f'];
  expect([
    await SENT.path((await moduleWith('path', 'matrix', true, SCHEMAS[1])).createClient(), items),
    await SENT.cookie((await moduleWith('cookie', 'form', false, SCHEMAS[1])).createClient(), items),
  ]).toEqual([';color=a%2Cb;color=c%3Bd%3De%2Ff', 'color=a%2Cb,c%3Bd%3De%2Ff']);
  const unescaped = (await moduleWith('cookie', 'cookie', false, SCHEMAS[0])).createClient();
  expect(await failure(SENT.cookie(unescaped, 'a; admin=1'))).toBeInstanceOf(TypeError);
});

it('a list is a segment in a call, though not an empty one, and never on a node with no document', async () => {
  const api = (await moduleWith('path', 'simple', false, SCHEMAS[1])).createClient();
  expect(api.a(['x', 'y']).__url).toBe('http://127.0.0.1:1/a/x,y');
  expect(misuseOf(() => api.a([]).__url)).toMatch(/empty/);
  expect(misuseOf(() => createApi('http://127.0.0.1:1').a([1, 2]))).toMatch(/array/i);
  expect(misuseOf(() => createApi('http://127.0.0.1:1').a({ cookies: { a: 'b' } }))).toMatch(/cookies/);
});
