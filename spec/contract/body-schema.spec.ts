import { describe, expect, it } from '@jest/globals';
import { camelCase, createApi } from 'awaitpoint';
import { bodySchema } from 'awaitpoint/contract';
import { createClient } from '../openapi/version-2.js';
import { INTEGER, json, object, TEXT } from '../support/documents.js';
import { generatorIn } from '../support/generator.js';
import { misuseOf } from '../support/outcomes.js';
import { contract as first } from './version-1.js';

const { load } = generatorIn('spec/support/generated/body-schema');

async function validatorOf(requestBody, nodeOf = api => api.a._POST) {
  const { createClient, contract } = await load({ paths: { '/a': { post: { requestBody, responses: {} } } } });
  return bodySchema(contract, nodeOf(createClient()))['~standard'].validate;
}

const ORDER = object({
  id: { ...INTEGER, readOnly: true },
  due_at: { ...TEXT, format: 'date-time' },
  lines: { type: 'array', items: object({ count: { ...INTEGER, minimum: 1 } }) },
  labels: { type: 'object', additionalProperties: { enum: ['red'] } },
});

describe('bodySchema', () => {
  it('gives a valid value back as it is, with a Date as its text and undefined as absent', async () => {
    class Line {
      count = 1;
    }
    const validate = await validatorOf(json({ ...ORDER, additionalProperties: false }));
    const value = { due_at: new Date(0), lines: [new Line()], labels: {}, extra: undefined };
    expect(validate(value)).toEqual({ value });
    expect(validate(value).value).toBe(value);
  });

  it("gives each field its own issue, with the server's keys, and coerces and quotes nothing", async () => {
    const validate = await validatorOf(json(ORDER), api => api._USE(camelCase()).a._POST);
    const lines = [{ count: '7' }, { count: 0 }, { count: NaN }, undefined];
    expect(validate({ due_at: undefined, dueAt: new Date(), lines, labels: { 'a/b': 's3cret' } }).issues).toEqual([
      { path: ['due_at'], message: 'is missing' },
      { path: ['lines', 0, 'count'], message: 'must be integer, but is a string' },
      { path: ['lines', 1, 'count'], message: 'must be at least 1' },
      { path: ['lines', 2, 'count'], message: 'must be integer, but is no finite number' },
      { path: ['lines', 3], message: 'must be object, but is null' },
      { path: ['labels', 'a/b'], message: 'must be one of ["red"]' },
    ]);
  });

  it('refuses an invalid Date, a missing body and a cycle, and throws for none', async () => {
    const validate = await validatorOf({ ...json(object({ at: { ...TEXT, nullable: true } })), required: true });
    const cycle = { at: '' };
    cycle.self = cycle;
    expect([{ at: new Date(NaN) }, undefined, cycle].map(value => validate(value).issues)).toEqual([
      [{ path: ['at'], message: 'must be string or null, but is a Date that is invalid' }],
      [{ path: [], message: 'is missing' }],
      [{ path: [], message: 'is nested too deeply to check' }],
    ]);
  });

  it('judges a form, with its files, and takes null for absent there', async () => {
    const schema = object(
      { scan: { ...TEXT, format: 'binary' }, title: TEXT, note: TEXT },
      { required: ['scan', 'title'] },
    );
    const validate = await validatorOf({ content: { 'multipart/form-data': { schema } } });
    expect(validate({ scan: new File(['a'], 'a.png'), title: 'a', note: null }).issues).toBeUndefined();
    expect(validate({ title: null }).issues.map(({ path }) => path)).toEqual([['scan'], ['title']]);
  });

  it("follows the node's content type, and takes JSON first", async () => {
    const content = {
      'application/x-www-form-urlencoded': { schema: object({ form: TEXT }) },
      'application/json': { schema: object({ json: TEXT }) },
    };
    const asForm = api => api.a._POST._HEADERS({ 'content-type': 'application/x-www-form-urlencoded' });
    const validators = [await validatorOf({ content }), await validatorOf({ content }, asForm)];
    expect(validators.map(validate => validate({}).issues[0].path)).toEqual([['json'], ['form']]);
  });

  it('reads a contract of version 1, for an untyped node too', () => {
    for (const api of [createClient(), createApi('')]) {
      expect(bodySchema(first, api.tasks._POST)['~standard']).toMatchObject({ version: 1, vendor: 'awaitpoint' });
      expect(bodySchema(first, api.tasks._POST)['~standard'].validate({}).issues).toEqual([
        { path: ['title'], message: 'is missing' },
      ]);
    }
  });

  it('is a TypeError for what has no such body', async () => {
    const api = createClient();
    expect(misuseOf(() => bodySchema(first, api.tasks))).toMatch(
      /no JSON or form body for GET \/tasks: give the method/,
    );
    expect(misuseOf(() => bodySchema(first, api.nowhere._POST))).toMatch(/no operation POST \/nowhere/);
    expect(misuseOf(() => bodySchema({}, api.tasks._POST))).toMatch(/bodySchema's contract/);
    expect(misuseOf(() => bodySchema(first, '/tasks'))).toMatch(/node/);
    await expect(validatorOf({ content: { 'image/png': {} } })).rejects.toThrow(/no JSON or form body for POST \/a$/);
  });
});
