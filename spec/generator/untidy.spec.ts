import { describe, expect, it } from '@jest/globals';
import { main } from '../../lib/generator/command.js';
import { INTEGER, json, object, ref, TEXT } from '../support/documents.js';
import { generatorIn } from '../support/generator.js';
import { reply, serve } from '../support/server.js';

const { errors, load, outcomeOf, save } = generatorIn('spec/support/generated/untidy');

const notes = () => errors.mock.calls.flat().join('\n');
const baseIn = text => /^ {2}base: "(.*)"/m.exec(text)?.[1];

describe('the base', () => {
  const swagger = parts => ({ swagger: '2.0', schemes: ['https'], paths: {}, ...parts });
  const served = (url, value) => ({
    openapi: '3.0.3',
    paths: {},
    servers: [{ url, variables: { a: { default: value }, empty: { default: '' } } }],
  });

  it.each([
    [swagger({ host: '', basePath: '/api/v1' }), '/api/v1'],
    [swagger({ host: ' ', basePath: '//api/v1/' }), '/api/v1'],
    [swagger({ host: ':8080', basePath: 'v1' }), '/v1'],
    [swagger({ host: '/api', basePath: '/v1' }), '/api/v1'],
    [swagger({ host: 'shop.test', basePath: 'v1' }), 'https://shop.test/v1'],
    [swagger({ host: 'shop.test', basePath: '@other.test' }), 'https://shop.test/@other.test'],
    [swagger({ host: 'http://shop.test/', basePath: '/v1' }), 'http://shop.test/v1'],
    [swagger({ basePath: 'https://shop.test/v1' }), 'https://shop.test/v1'],
    [swagger({ host: '' }), undefined],
    [served('https://{a}/v1', ''), '/v1'],
    [served('/{a}', '/v1'), '/v1'],
    [served('/{a}/v1', ''), '/v1'],
    [served('{a}/v1', '//shop.test'), 'https://shop.test/v1'],
    [served('{a}/api/v1', '/'), '/api/v1'],
    [served('https://shop.test{a}', 'v1'), 'https://shop.test/v1'],
    [served('https://shop.test{a}', ':8080'), 'https://shop.test:8080'],
    [served('https://api{a}.shop.test', 'dev'), 'https://apidev.shop.test'],
    [served('https://{empty}{a}', 'v1'), '/v1'],
    [served('https://{empty}{a}', 'shop.test'), 'https://shop.test'],
    [served('http://{a}/v1', 'localhost'), 'http://localhost/v1'],
    [served('https:{a}', '/v1'), undefined],
    [served('/\\v1'), undefined],
  ])('of %j is %s', async (document, base) => expect(baseIn(await outcomeOf(save('a.json', document)))).toBe(base));

  it('with an empty host is where the document was downloaded', async () => {
    const { url } = await serve(res => reply(res, swagger({ host: '', basePath: '/api/v1' })));
    expect(baseIn(await outcomeOf(url))).toBe(`${url}/api/v1`);
  });
});

it('a text in YAML is as it is written, though it looks like a number', async () => {
  const text = await outcomeOf(
    save(
      'a.yaml',
      `openapi: 3.1.0
servers: [{ url: 'https://shop.test/{version}', variables: { version: { default: 1.10 } } }]
paths: { /a: { get: { parameters: [{ name: 01, in: query, schema: { type: string, const: 0x1F } }] } } }
components:
  schemas:
    Hour: { type: integer, enum: &hours [08, 09] }
    Month: { type: string, enum: ['07', 08, 09, 1e3, True, 12345678901234567890] }
    Shared: { type: [string, 'null'], enum: *hours }
    Some: { allOf: [{ $ref: '#/components/schemas/Month' }], enum: ['07', 08] }
    Sizes: { required: [1.0], properties: { 1.0: { type: number }, 1.00: { type: number } } }`,
    ),
  );
  for (const part of [
    'base: "https://shop.test/1.10"',
    '"01"?: "0x1F"',
    'HourValues = [8, 9]',
    'MonthValues = ["07", "08", "09", "1e3", "True", "12345678901234567890"]',
    'SomeValues = ["07", "08"]',
    'SharedValues = ["08", "09"]',
    '"1.0": number',
    '"1.00"?: number',
  ]) {
    expect(text).toContain(part);
  }
});

it('a schema keeps a name in any script, and its earlier name stands for it', async () => {
  const user = object({ id: { ...INTEGER, readOnly: true }, 状态: { enum: [1, 2] } });
  const schemas = { 订单: object({ a: TEXT }), 用户: user, '«用户»': TEXT, 'Page«Résumé»': TEXT, '1½': TEXT };
  const paths = { '/a': { post: { requestBody: json(ref('用户')), responses: { 200: json(ref('订单')) } } } };
  const text = await outcomeOf(save('a.json', { openapi: '3.1.0', paths, components: { schemas } }));
  expect(
    [...text.matchAll(/^export (?:type|const) (\P{Ll}\S*|[^ -~]\S*) = ([^\s;"{[]+(?=;))?/gmu)]
      .map(([, ...names]) => names.join(' ').trim())
      .sort(),
  ).toEqual(
    [
      ...['_1', 'PageRésumé', '用户', '用户2', '用户Input', '用户状态Values', '订单'],
      ...['PageRSum PageRésumé', 'Schema 用户2', 'Schema2 用户', 'Schema2Input 用户Input', 'Schema3 订单'],
    ].sort(),
  );
});

describe('a placeholder that is not in braces', () => {
  const getting = (...names) => ({ get: { parameters: names.map(name => ({ name, in: 'path', schema: INTEGER })) } });

  it('is one where the document declares it', async () => {
    const paths = {
      '/users/:id(\\d+)/': getting('id'),
      '/a/:from-:to.json': getting('from', 'to'),
      '/b/<int:id>:cancel': getting('id'),
    };
    const { createClient, operationOf } = await load({ paths });
    const api = createClient();
    const nodes = [api.users(7), api._PATH('a/{from}-{to}', { from: 1, to: 2 }), api._PATH('b/{id}:cancel', { id: 3 })];
    expect(nodes.map(node => `${operationOf(node)} ${node.__path}`)).toEqual([
      'GET /users/{id}/ /users/7/',
      'GET /a/{from}-{to}.json /a/1-2.json',
      'GET /b/{id}:cancel /b/3:cancel',
    ]);
    expect(notes()).toBe('');
  });

  it('gets a note where it does not', async () => {
    await main([
      'generate',
      save('a.json', { openapi: '3.1.0', paths: { '/users/:id': getting('userId') } }),
      '-o',
      save('a.ts', ''),
    ]);
    expect(notes()).toMatch(/GET \/users\/:id has :id, which is sent as it is[^]*declares the path parameter userId/);
  });
});
