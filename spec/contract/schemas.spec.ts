import { describe, expect, it } from '@jest/globals';
import { conform } from 'awaitpoint/contract';
import { echoing, INTEGER, json, judgeOf, object, ref, TEXT } from '../support/documents.js';
import { generatorIn } from '../support/generator.js';

// How the contract reads the schemas that real documents have. ../types/cases/documents.ts has their types.

const { load, errors } = generatorIn('spec/support/generated/schemas');
const judge = async (...parts: Parameters<typeof echoing>) => judgeOf(await load(echoing(...parts)));
const notes = () => errors.mock.calls.flat().join('\n');

describe('a discriminator', () => {
  const mapping = { cat: ref('Cat').$ref, dog: ref('Dog').$ref };
  const [lives, bark] = [object({ lives: INTEGER }), object({ bark: TEXT })];
  const tagged = (kind, { properties }) => object({ kind, ...properties });
  const DOCUMENTS = {
    'in a oneOf, with a mapping': {
      Pet: { oneOf: [ref('Cat'), ref('Dog')], discriminator: { propertyName: 'kind', mapping } },
      Cat: tagged(TEXT, lives),
      Dog: tagged(TEXT, bark),
    },
    'in a parent, with a mapping': {
      Pet: object({ kind: TEXT }, { discriminator: { propertyName: 'kind', mapping } }),
      Cat: { ...lives, allOf: [ref('Pet')] },
      Dog: { allOf: [ref('Pet'), bark] },
    },
    "in a part of a parent, as Microsoft's": {
      Pet: { allOf: [ref('Thing'), object({ kind: TEXT }, { discriminator: { propertyName: 'kind', mapping } })] },
      Thing: { type: 'object' },
      Cat: { allOf: [ref('Pet'), lives] },
      Dog: { allOf: [ref('Pet'), bark] },
    },
    "with the members' own constants": {
      Pet: { anyOf: [ref('Cat'), ref('Dog')], discriminator: { propertyName: 'kind' } },
      Cat: tagged({ const: 'cat' }, lives),
      Dog: tagged({ enum: ['dog'] }, bark),
    },
    "with the members' names": {
      Pet: object({ kind: TEXT }, { discriminator: { propertyName: 'kind' } }),
      cat: { allOf: [ref('Pet'), lives] },
      dog: { allOf: [ref('Pet'), bark] },
    },
  };

  it.each(Object.entries(DOCUMENTS))('%s chooses the member', async (_name, schemas) => {
    const { reply, request, sample } = await judge(ref('Pet'), schemas);
    expect({
      dog: await reply({ kind: 'dog', bark: 'woof' }),
      both: await request({ kind: 'cat', lives: 9, bark: 'woof' }),
      fish: await reply({ kind: 'fish', lives: 1 }),
      mixed: await reply({ kind: 'dog', lives: 9 }),
      untagged: await reply({ lives: 9 }),
      sample: await sample(),
    }).toEqual({
      dog: [],
      both: [],
      fish: [expect.stringMatching(/^\/kind must be one of \["cat","dog"/)],
      mixed: ['/bark is missing'],
      untagged: ['/kind is missing'],
      sample: { kind: 'cat', lives: 0 },
    });
  });

  it('gives a child its own tag wherever it is used', async () => {
    const { reply, sample } = await judge(ref('Dog'), DOCUMENTS['in a parent, with a mapping']);
    expect(await sample()).toEqual({ kind: 'dog', bark: 'string' });
    expect(await reply({ kind: 'cat', lives: 9, bark: 'woof' })).toEqual([expect.stringMatching(/^\/kind/)]);
  });

  describe('among untidy children', () => {
    const { Pet, Cat, Dog } = DOCUMENTS['in a parent, with a mapping'];
    const withMapping = (more, kind = TEXT) =>
      object({ kind }, { discriminator: { propertyName: 'kind', mapping: more } });
    const [cat, dog] = [
      { kind: 'cat', lives: 9 },
      { kind: 'dog', bark: 'woof' },
    ];

    it.each([
      ['a child that is closed', 'Pet', { Dog: { ...Dog, unevaluatedProperties: false } }, dog, { ...dog, lives: 9 }],
      [
        'a nullable wrapper',
        'Maybe',
        { Pet: withMapping(), Maybe: { allOf: [ref('Pet')], nullable: true } },
        { ...cat, kind: 'Cat' },
        { kind: 'Maybe' },
      ],
      [
        'a child that has children',
        'Dog',
        { Pet: withMapping({ ...mapping, pup: 'Pup' }), Pup: { allOf: [ref('Dog')] } },
        { ...dog, kind: 'pup' },
        { ...dog, ...cat },
      ],
      [
        'tags that are numbers',
        'Pet',
        { Pet: withMapping({ 1: 'Cat', 2: 'Dog' }, INTEGER) },
        { ...dog, kind: 2 },
        { ...dog, kind: 1 },
      ],
      ['members that extend nothing', 'Pet', { Cat: lives, Dog: bark }, dog, { ...cat, kind: 'dog' }],
    ])('judges %s', async (_name, name, schemas, valid, invalid) => {
      const { reply, sample } = await judge(ref(name), { Pet, Cat, Dog, ...schemas }, '3.0.3');
      expect([await reply(valid), await reply(invalid), await reply(await sample())]).toEqual([
        [],
        [expect.any(String)],
        [],
      ]);
    });

    it('notes a tag that names no member', async () => {
      await judge(ref('Pet'), { Pet: withMapping({ ...mapping, fish: 'Gone' }), Cat, Dog });
      expect(notes()).toMatch(/schemas\/Pet: maps a tag to a schema that is missing/);
    });
  });

  it('gives every other tag to its defaultMapping', async () => {
    const { Pet, ...rest } = DOCUMENTS['in a oneOf, with a mapping'];
    const discriminator = { ...Pet.discriminator, defaultMapping: 'Other' };
    const { reply } = await judge(ref('Pet'), {
      ...rest,
      Pet: { ...Pet, discriminator },
      Other: object({ legs: INTEGER }),
    });
    expect([await reply({ kind: 'fish', legs: 0 }), await reply({ kind: 'fish' })]).toEqual([[], ['/legs is missing']]);
  });
});

describe('a field for one side', () => {
  it.each([
    ['has a default', object({ a: { ...TEXT, default: 'x' } }), {}],
    ['has a default behind a $ref', object({ a: ref('A') }), { A: { ...TEXT, default: 'x' } }],
    [
      'is readOnly under nullable and allOf',
      object({ a: { nullable: true, allOf: [ref('A')], readOnly: true } }),
      { A: TEXT },
    ],
    [
      'is readOnly in a nullable allOf',
      { nullable: true, allOf: [ref('A'), { required: ['a'] }] },
      { A: { properties: { a: { ...TEXT, readOnly: true } } } },
    ],
  ])('that %s may be left out of a request alone', async (_name, schema, schemas) => {
    const { request, reply } = await judge(schema, schemas, '3.0.3');
    expect({ request: await request({}), reply: await reply({}) }).toEqual({ request: [], reply: ['/a is missing'] });
  });

  it.each([
    { oneOf: [{ required: ['size'] }, { required: ['cursor'] }] },
    { not: { required: ['size', 'cursor'] } },
    { if: { required: ['size'] }, then: { required: ['page'] } },
  ])('that is left out does not count as given under %j', async rule => {
    const { request } = await judge({ properties: { size: { ...INTEGER, default: 10 } }, ...rule });
    expect([await request({ cursor: 'a' }), await request({ cursor: 'a', size: 1 })]).toEqual([
      [],
      [expect.any(String)],
    ]);
  });

  it.each([
    ref('Pin'),
    { allOf: [ref('Pin')] },
    { nullable: true, allOf: [ref('Pin')] },
    { anyOf: [ref('Pin'), { type: 'null' }] },
  ])('that is writeOnly behind %j is drift in a reply', async pin => {
    const { request, reply, sample } = await judge(object({ pin }), { Pin: { ...TEXT, writeOnly: true } }, '3.0.3');
    expect({ sent: await request({ pin: '1' }), leaked: await reply({ pin: '1' }), sample: await sample() }).toEqual({
      sent: [],
      leaked: ['/pin is only for requests'],
      sample: {},
    });
  });
});

describe('a pattern', () => {
  it.each([
    ['^\\d{3}\\-\\d{4}$', '555-0100'],
    ['^[\\w-.]+$', 'a-b.c'],
    ['\\A\\p{L}\\_\\d\\z', 'é_1'],
  ])('%s is checked', async (pattern, valid) => {
    const { reply } = await judge({ ...TEXT, pattern });
    expect([await reply(valid), await reply('no way')]).toEqual([[], [expect.stringMatching(/must match/)]]);
  });

  it.each(['(?i)a', '^\\p{Alpha}++$', '[[:alpha:]]\\-'])('%s gets a note with its place', async pattern => {
    const { reply } = await judge(ref('A'), { A: object({ b: { ...TEXT, pattern } }) });
    expect(await reply({ b: '' })).toEqual([]);
    expect(notes()).toMatch(/#\/components\/schemas\/A\/properties\/b: has a pattern that JavaScript cannot read/);
  });
});

describe('what stands beside a $ref', () => {
  const schema = object({
    a: { ...ref('Text'), maxLength: 1, pattern: '^x', type: 'integer' },
    b: { ...ref('Text'), enum: ['x'], nullable: true },
    c: { ...ref('Thing'), required: ['d'], properties: { d: INTEGER } },
  });
  const schemas = { Text: TEXT, Thing: { type: 'object' } };

  it('constrains in 3.0 only as far as the types take it', async () => {
    const { reply } = await judge(schema, schemas, '3.0.3');
    expect(await reply({ a: 'abc', b: null, c: { d: 1 } })).toEqual([]);
    expect(await reply({ a: 'abc', b: 'y', c: {} })).toEqual(['/b must be one of ["x"]', '/c/d is missing']);
  });

  it('constrains in 3.1', async () => {
    const { reply } = await judge({ ...ref('Text'), maxLength: 1 }, schemas);
    expect(await reply('ab')).toEqual(['must have at most 1 characters']);
  });
});

it('under --bigint, int64s that round alike are different, on both sides', async () => {
  const schema = { type: 'array', uniqueItems: true, items: { ...INTEGER, format: 'int64' } };
  const { ofText, request } = judgeOf(await load(echoing(schema), '--bigint'));
  expect({
    reply: await ofText('[9007199254740992,9007199254740993]'),
    request: await request([2n ** 53n, 2n ** 53n + 1n]),
    twice: await ofText('[9007199254740993,9007199254740993]'),
    beyond: await ofText('[9223372036854775807,9223372036854775808]'),
  }).toEqual({
    reply: [],
    request: [],
    twice: ['must have no item twice'],
    beyond: ['/1 must have the format "int64"'],
  });
});

describe('an $id', () => {
  it('is the root of the references inside it', async () => {
    const A = { $id: 'https://a.test/a', ...object({ b: { $ref: '#/$defs/b' } }), $defs: { b: INTEGER } };
    const { reply } = await judge(ref('A'), { A });
    expect(await reply({ b: 'x' })).toEqual(['/b must be integer, but is a string']);
  });

  it('names a schema, though Elysia gives several the same', async () => {
    const tree = leaf => ({ $id: 'T0', ...object({ leaf, children: { type: 'array', items: { $ref: 'T0' } } }) });
    const { reply } = await judge(object({ a: tree(TEXT), b: tree(INTEGER) }));
    const of = leaf => ({ leaf, children: [{ leaf: 'x', children: [] }] });
    expect(await reply({ a: of('x'), b: of(1) })).toEqual(['/b/children/0/leaf must be integer, but is a string']);
  });
});

describe('an odd keyword', () => {
  it.each([
    ['a $ref to false', ref('Never'), 1, 'is not allowed'],
    ['a bound that is a text', { maximum: '1200.5' }, 1201, 'must be at most 1200.5'],
    ['a text that holds XML', { ...TEXT, contentMediaType: 'application/xml' }, 1, 'must be string, but is an integer'],
    ['a type with a capital', { type: 'Object' }, 1, 'must be object, but is an integer'],
    [
      'a record by unevaluatedProperties',
      { unevaluatedProperties: TEXT },
      { a: 1 },
      '/* must be string, but is an integer',
    ],
  ])('is checked: %s', async (_name, schema, value, drift) => {
    const { reply } = await judge(schema, { Never: false });
    expect(await reply(value)).toEqual([drift]);
  });

  it.each([
    [{ enum: [] }, /enum is not a list with a value/],
    [{ maximum: 'many' }, /maximum is not a number/],
    [{ type: 'uuid' }, /type is not one of JSON's/],
    [{ $dynamicRef: '#node' }, /has a \$dynamicRef/],
    [{ format: 'iban' }, /has the format "iban", which is not checked/],
    [{ $recursiveRef: '#' }, /has a \$recursiveRef/],
    [{ nullable: 'true' }, /nullable is not true or false/],
    [{ format: 5 }, /format is not a text/],
    [{ discriminator: {} }, /discriminator is not an object with a propertyName/],
    [{ allOf: {} }, /allOf is not a list of schemas/],
    [{ properties: { a: 'string' } }, /properties holds what is no schema/],
  ])('gets a note with its place: %j', async (schema, note) => {
    const { reply } = await judge(ref('Odd'), { Odd: schema });
    expect(await reply({ a: 1 })).toEqual([]);
    expect(notes()).toMatch(new RegExp(`#/components/schemas/Odd: ${note.source}`));
  });

  it('gets a note that says why every dog is refused', async () => {
    const closed = { additionalProperties: false };
    await judge(ref('Dog'), {
      Pet: object({ name: TEXT }, closed),
      Dog: object({ bark: TEXT }, { ...closed, allOf: [ref('Pet')] }),
    });
    expect(notes()).toMatch(/schemas\/Dog: .*additionalProperties: false.*unevaluatedProperties/);
  });

  it("is left out with a note where it stands for a reply's media type", async () => {
    const paths = {
      '/a': { delete: { responses: { 204: { content: { type: 'void' } } } }, get: { responses: { 200: json(TEXT) } } },
    };
    expect(await judgeOf(await load({ paths })).sample()).toBe('string');
    expect(notes()).toMatch(/responses\/204\/content\/type: is not an object, and is left out/);
  });
});

it.each([
  [{ parameters: {} }, /put\/parameters: is not a list/],
  [{ parameters: [null, { name: 'a', in: 'nowhere' }] }, /parameters\/1: is no parameter with a known "in"/],
  [{ requestBody: 'void' }, /put\/requestBody: is not an object/],
  ['todo', /~1a\/put: is not an object/],
])('the operation %j gets a note, and does not fail the document', async (put, note) => {
  const paths = { '/a': { put, get: { responses: { 200: json(TEXT) } } } };
  expect([await judgeOf(await load({ paths })).sample(), notes()]).toEqual(['string', expect.stringMatching(note)]);
});

it("Hono's nullable union is the union or null", async () => {
  const { reply } = await judge({ oneOf: [object({ a: TEXT }), INTEGER, { nullable: true }] }, {}, '3.0.0');
  expect([await reply({ a: '' }), await reply(1), await reply(null), await reply('x')]).toEqual([
    [],
    [],
    [],
    ['must be object or integer or null, but is a string'],
  ]);
});

describe('a large body', () => {
  it('has each of its wrong fields reported', async () => {
    const names = Array.from({ length: 300 }, (_, index) => `field${index}`);
    const { reply } = await judge(object(Object.fromEntries(names.map(name => [name, TEXT]))));
    expect(await reply({})).toEqual(names.map(name => `/${name} is missing`));
  });

  it('has fewer of its wrong fields reported where their paths are long', async () => {
    const { reply } = await judge(ref('Node'), {
      Node: { properties: { next: ref('Node') }, additionalProperties: false },
    });
    const letters = number => String(number).replace(/\d/g, digit => 'abcdefghij'[digit]);
    const extras = Object.fromEntries(Array.from({ length: 2000 }, (_, index) => [letters(index), 1]));
    const chain = depth => (depth ? { next: chain(depth - 1) } : extras);
    expect(await reply(chain(199))).toHaveLength(250);
  });

  it('has each object read once for each member, however deep its unions', async () => {
    const member = kind => object({ kind: { const: kind }, children: { type: 'array', items: ref('Node') } });
    const module = await load(echoing(ref('Node'), { Node: { oneOf: [member('a'), member('b')] } }));
    let reads = 0;
    const counted = children => ({
      get kind() {
        return (reads++, 'b');
      },
      children,
    });
    const chain = depth => counted(depth ? [chain(depth - 1)] : Array.from({ length: 200 }, () => counted([])));
    const fetch = async () => Response.json({});
    await module.createClient({ fetch, parseJson: () => chain(199) })._USE(conform(module.contract)).a;
    expect(reads).toBeLessThanOrEqual(401 * 2);
  });

  it('is reported once where two parts of a schema find the same fault at every level', async () => {
    const part = { properties: { next: ref('Node') }, required: ['id'] };
    const { reply } = await judge(ref('Node'), { Node: { allOf: [part, { ...part }] } });
    const chain = depth => (depth ? { id: 1, next: chain(depth - 1) } : {});
    expect(await reply(chain(100))).toEqual([`${'/next'.repeat(100)}/id is missing`]);
  });
});
