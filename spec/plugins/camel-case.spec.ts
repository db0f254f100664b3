import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { camelCase, createApi, LimitError, preview } from '../../lib/index.js';
import { misuseOf, nested, SEED } from '../support/outcomes.js';

const inbound = (data, settings?) => camelCase(settings).result(data, { ok: true, status: 200 });
const outbound = (json, settings?) => camelCase(settings).request({ json }).json;

describe('camelCase', () => {
  it('converts names and keys, and never data or values', async () => {
    const node = createApi('?keepMe=1')
      ._USE(camelCase())
      .userGroups('myId')
      .x['jobs:batchGet']._POST({ query: { sortBy: 'createdAt' }, form: { aB: { cD: 1 } } });
    expect(await preview(node)).toMatchObject({
      url: '/user_groups/myId/x/jobs:batchGet?keepMe=1&sort_by=createdAt',
      body: 'a_b%5Bc_d%5D=1',
    });
    expect(createApi('')._USE(camelCase({ path: 'kebab' })).configVars.as_written.__path).toBe(
      '/config-vars/as_written',
    );
  });

  it.each([
    ['user_id', 'userId'],
    ['address1_line', 'address1Line'],
    ['a_b_cd', 'aBCd'],
    ['point_x', 'pointX'],
  ])('turns %s into %s and back', (snake, camel) => {
    expect([inbound([{ [snake]: 1 }]), outbound([{ [camel]: 1 }])]).toEqual([[{ [camel]: 1 }], [{ [snake]: 1 }]]);
  });

  it.each([
    { id: 1, _id: 2, line_1: 3, line1: 4, ID: 5 },
    { point_x_y: 1, USD: 2, 'en-US': 3, a__b: 4, a_: 5, 'a b_c': 6, é_a: 7, Big_name: 8, '': 9 },
    { user_id: 1, userId: 2 },
  ])('leaves %j alone both ways', data => expect([inbound(data), outbound(data)]).toEqual([data, data]));

  it('sends userID as user_id, unless userId is there too', () => {
    expect([outbound({ userID: 1, parseHTMLText: 2 }), outbound({ userID: 1, userId: 2 })]).toEqual([
      { user_id: 1, parse_html_text: 2 },
      { userID: 1, user_id: 2 },
    ]);
  });

  it('keeps instances and toJSON intact, and __proto__ an own key', () => {
    const values = [
      new Date(0),
      new Blob([]),
      new (class {
        keep_me = 1;
      })(),
    ];
    inbound(values).forEach((value, index) => expect(value).toBe(values[index]));
    expect(JSON.stringify(outbound({ toJSON: () => 1 }))).toBe('1');
    const result = inbound(JSON.parse('{"__proto__":{"is_admin":true}}'));
    expect([JSON.stringify(result), result.isAdmin]).toEqual(['{"__proto__":{"isAdmin":true}}', undefined]);
  });

  it.each(['user_meta', 'userMeta'])('keeps the values under exclude %s whole', key => {
    expect(inbound({ user_meta: { a_b: 1 } }, { exclude: [key] })).toEqual({ userMeta: { a_b: 1 } });
    expect(outbound({ userMeta: { aB: 1 } }, { exclude: [key] })).toEqual({ user_meta: { aB: 1 } });
  });

  const keysOf = (...units) =>
    fc.uniqueArray(fc.string({ unit: fc.constantFrom(...units), maxLength: 5 }), { maxLength: 40 });
  const numbered = keys => Object.fromEntries(keys.map((key, index) => [key, index]));

  it('never drops or overwrites a key', () => {
    fc.assert(
      fc.property(keysOf('a', 'b', 'A', 'B', '_', '1'), keys => {
        for (const convert of [inbound, outbound]) {
          expect(Object.values(convert(numbered(keys))).sort()).toEqual([...keys.keys()].sort());
        }
      }),
      { ...SEED, numRuns: 2000 },
    );
  });

  it('gives snake_case data back after a trip in and out', () => {
    fc.assert(
      fc.property(keysOf('a', 'b', '_', '1', '_a', '-'), keys => {
        const data = { outer_key: [numbered(keys)] };
        expect(outbound(inbound(data))).toEqual(data);
      }),
      { ...SEED, numRuns: 2000 },
    );
  });

  it('gives a clear error for circular or too-deep data, and takes shared data', () => {
    const circular = {};
    circular.a_b = [circular];
    expect(misuseOf(() => inbound(circular))).toMatch(/circular/);
    expect(() => inbound(nested(100_000))).toThrow(LimitError);
    const shared = nested(999);
    expect(inbound([shared, shared])).toHaveLength(2);
  });

  it('refuses a typo in its settings', () =>
    expect(misuseOf(() => camelCase({ excludes: [] }))).toMatch(/path, exclude/));
});
