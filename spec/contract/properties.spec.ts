import { readdirSync } from 'node:fs';
import { Validator } from '@cfworker/json-schema';
import { expect, it } from '@jest/globals';
import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { bodySchema } from 'awaitpoint/contract';
import fc from 'fast-check';
import { json, ref } from '../support/documents.js';
import { generatorIn } from '../support/generator.js';
import { SEED } from '../support/outcomes.js';
import { run } from '../support/programs.js';

// Schemas and values are made from the same few keys and scalars, so that many a value fits.

const FOLDER = 'spec/support/generated/properties';
const { load, save } = generatorIn(FOLDER);
const SCALE = process.env.BULK ? 8 : 1;

const key = fc.constantFrom('a', 'b', 'c');
const keys = fc.uniqueArray(key, { minLength: 1 });
const small = fc.nat(3);
const listOf = each => fc.array(each, { minLength: 1, maxLength: 3 });
const mapOf = (each, names = key) => fc.dictionary(names, each, { maxKeys: 3, noNullPrototype: true });
const valuesOf = (...scalars) =>
  fc.letrec(tie => ({
    value: fc.oneof({ maxDepth: 2 }, fc.constantFrom(...scalars), fc.array(tie('value'), { maxLength: 3 }), {
      arbitrary: mapOf(tie('value')),
      weight: 2,
    }),
  })).value;

/** An object with up to `most` of these keywords. */
const someOf = (keywords, most) =>
  fc
    .uniqueArray(fc.constantFrom(...Object.keys(keywords)), { minLength: 1, maxLength: most })
    .chain(names =>
      fc.record(Object.fromEntries(names.map(name => [name, keywords[name]])), { noNullPrototype: true }),
    );

const shortest = failures =>
  [...new Map(failures.map(each => [each.body, JSON.stringify(each)])).values()]
    .sort((a, b) => a.length - b.length)
    .slice(0, 5);

/** Gives, for each schema, a function that lists a request's issues. */
async function judgesOf(openapi, bodies, schemas) {
  const operations = bodies.map((schema, index) => [
    `/p${index}`,
    { post: { requestBody: json(schema), responses: {} } },
  ]);
  const { contract, createClient } = await load({
    openapi,
    paths: Object.fromEntries(operations),
    components: { schemas },
  });
  return bodies.map((_, index) => {
    const { validate } = bodySchema(contract, createClient()[`p${index}`]._POST)['~standard'];
    return value => validate(value).issues ?? [];
  });
}

it("our verdict is Ajv's", async () => {
  const value = valuesOf(
    null,
    true,
    0,
    1,
    2,
    1.5,
    -1,
    2 ** 31,
    '',
    'a',
    'ab',
    '😀😀',
    '2026-02-28',
    '2026-02-30',
    'a:b',
  );
  const { schema } = fc.letrec(tie => {
    const inner = tie('schema');
    const scalarKeywords = {
      type: fc.uniqueArray(fc.constantFrom('string', 'number', 'integer', 'boolean', 'object', 'array', 'null'), {
        minLength: 1,
        maxLength: 3,
      }),
      const: value,
      enum: listOf(value),
      required: keys,
      dependentRequired: mapOf(keys),
      pattern: fc.constantFrom('^a', 'b$', '^.{2}$'),
      format: fc.constantFrom('date', 'uri', 'int32'),
      multipleOf: fc.constantFrom(0.5, 2),
      uniqueItems: fc.boolean(),
      ...Object.fromEntries(
        ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum']
          .concat(['Length', 'Items', 'Properties'].flatMap(unit => [`min${unit}`, `max${unit}`]))
          .map(name => [name, small]),
      ),
    };
    const innerKeywords = {
      ...Object.fromEntries(['allOf', 'anyOf', 'oneOf', 'prefixItems'].map(name => [name, listOf(inner)])),
      ...Object.fromEntries(
        ['not', 'items', 'contains', 'propertyNames', 'additionalProperties'].map(name => [name, inner]),
      ),
      properties: mapOf(inner),
      dependentSchemas: mapOf(inner),
      patternProperties: mapOf(inner, fc.constantFrom('^a', '[bc]')),
      $ref: fc.constantFrom(ref('Tree').$ref, ref('Text').$ref),
    };
    const withOthers = (...parts) => fc.tuple(someOf(innerKeywords, 2), ...parts).map(all => Object.assign({}, ...all));
    return {
      schema: fc.oneof(
        { maxDepth: 3 },
        fc.oneof(fc.boolean(), { arbitrary: someOf(scalarKeywords, 2), weight: 6 }),
        withOthers(),
        withOthers(someOf(scalarKeywords, 1)),
        withOthers(
          fc.oneof(fc.record({ if: inner, then: inner, else: inner }), fc.record({ unevaluatedProperties: inner })),
        ),
      ),
    };
  });
  // The differences that the manual lists.
  const differs = each => {
    const types = each?.type ?? [];
    const isText = types.length && types.every(type => /string|null/.test(type));
    const isCombined = each?.$ref ?? each?.allOf ?? each?.anyOf ?? each?.oneOf;
    return (types.includes('null') && isCombined) || (isText && (each.enum ?? each.const) !== undefined);
  };
  const isComparable = each =>
    !differs(each) && (typeof each !== 'object' || Object.values(each ?? {}).every(isComparable));
  const schemas = {
    Text: { type: 'string' },
    Tree: { properties: { a: ref('Tree'), b: { type: 'integer' } }, items: ref('Tree') },
  };
  const bodies = fc.sample(schema.filter(isComparable), { ...SEED, numRuns: 250 * SCALE });
  const values = fc.sample(value, { ...SEED, numRuns: 150 });
  const judges = await judgesOf('3.1.0', bodies, schemas);
  const ajv = addFormats(new Ajv2020({ strict: false, logger: false, allErrors: true, code: { optimize: false } }));
  const verdicts = bodies.flatMap((body, index) => {
    const whole = { allOf: [body], components: { schemas } };
    const byAjv = ajv.compile(whole);
    // Ajv forgets to reset `contains` for an empty list, counts the fields of a branch that failed as evaluated, and
    // throws for a few unions beside patternProperties. There a third validator decides.
    const isInDoubt = /contains|unevaluated/.test(JSON.stringify(body));
    const byThird = value => new Validator(JSON.parse(JSON.stringify(whole)), '2020-12').validate(value).valid;
    return values.map(value => {
      const ours = !judges[index](value).length;
      try {
        return { body, value, ours, isAgreed: ours === byAjv(value) || (isInDoubt && ours === byThird(value)) };
      } catch {
        return { body, value, ours, isAgreed: ours === byThird(value) };
      }
    });
  });
  const passed = verdicts.filter(({ ours }) => ours).length / verdicts.length;
  expect(shortest(verdicts.filter(({ isAgreed }) => !isAgreed))).toEqual([]);
  expect(Math.min(passed, 1 - passed)).toBeGreaterThan(0.25);
}, 600_000);

it("a value of the request's type is not refused for its shape", async () => {
  const value = valuesOf(null, true, 1, 'a', 'b');
  const marks = fc.constantFrom({}, {}, { nullable: true }, { readOnly: true }, { writeOnly: true }, { default: 'a' });
  const marked = each => fc.tuple(each, marks).map(all => Object.assign({}, ...all));
  // An object with no field is typed as `object`, which the compiler also takes a list for.
  const fieldsOf = each => mapOf(each).filter(fields => Object.keys(fields).length > 0);
  const schemasWith = (...names) =>
    fc.letrec(tie => ({
      object: fc.record(
        { type: fc.constant('object'), properties: fieldsOf(tie('schema')), required: keys },
        { requiredKeys: ['type', 'properties'] },
      ),
      schema: marked(
        fc.oneof(
          { maxDepth: 2 },
          fc.constantFrom(
            { type: 'string' },
            { type: 'integer' },
            { type: 'string', enum: ['a'] },
            {},
            ...names.map(ref),
          ),
          { arbitrary: tie('object'), weight: 3 },
          fc.record({ type: fc.constant('array'), items: tie('schema') }),
          fc.record({ anyOf: listOf(tie('schema')) }),
          fc.record({
            allOf: listOf(
              fc.oneof(tie('object'), fc.record({ required: keys }), ...names.map(name => fc.constant(ref(name)))),
            ),
          }),
        ),
      ),
    }));
  const named = fc.sample(marked(schemasWith().object), { ...SEED, numRuns: 8 });
  const schemas = {
    ...Object.fromEntries(named.map((schema, index) => [`Named${index}`, schema])),
    Parent: { type: 'object', properties: { a: { type: 'string' } }, discriminator: { propertyName: 'a' } },
    a: { allOf: [ref('Parent'), { required: ['b'], properties: { b: { type: 'integer' } } }] },
    b: { allOf: [ref('Parent'), { properties: { c: { type: 'string' } } }] },
  };
  const bodies = fc.sample(schemasWith(...Object.keys(schemas)).schema, { ...SEED, numRuns: 100 * SCALE });
  // Near misses: a value that follows its schema, but may lack any field, and may be anything at any place.
  const near = schema => fc.oneof({ arbitrary: following(schema), weight: 20 }, value);
  const following = ({ $ref, type, properties, required = [], items, anyOf, allOf }) => {
    if ($ref) {
      return following($ref.endsWith('Parent') ? { anyOf: [schemas.a, schemas.b] } : schemas[$ref.split('/').at(-1)]);
    }
    if (anyOf) return fc.oneof(...anyOf.map(following));
    if (allOf) {
      const parts = allOf.map(part => following(part.$ref?.endsWith('Parent') ? schemas.Parent : part));
      return fc.tuple(...parts).map(all => Object.assign({}, ...all));
    }
    if (items) return fc.array(near(items), { maxLength: 2 });
    if (/string|integer/.test(type)) return type === 'integer' ? fc.constant(1) : fc.constantFrom('a', 'b');
    const fields = [...required.map(name => [name, { type: 'string' }]), ...Object.entries(properties ?? {})];
    return fc.record(Object.fromEntries(fields.map(([name, field]) => [name, near(field)])), { requiredKeys: [] });
  };
  const textsFor = body => [
    ...new Set(fc.sample(near(body), { ...SEED, numRuns: 60 }).map(each => JSON.stringify(each))),
  ];
  const judges = await judgesOf('3.0.3', bodies, schemas);

  const client = readdirSync(FOLDER).find(name => name.startsWith('client'));
  const cases = bodies.flatMap((body, index) => textsFor(body).map(text => ({ body, index, text })));
  const calls = cases.map(({ index, text }) => `(${text}) satisfies Body<'/p${index}'>;`);
  const preamble = `import type { paths } from './${client}'; type Body<Path extends keyof paths> = NonNullable<paths[Path]['post']['requestBody']>['content']['application/json'];`;
  const flags = '--strict --noEmit --noResolve --allowImportingTsExtensions --lib es2022 --module preserve'.split(' ');
  const files = [save('calls.ts', [preamble, ...calls].join('\n')), `${FOLDER}/${client}`];
  const said = await run(process.execPath, [
    'node_modules/typescript/bin/tsc',
    ...flags,
    '--typeRoots',
    FOLDER,
    ...files,
  ]).catch(error => error.message);
  const wrongLines = new Set([...said.matchAll(/calls\.ts\((\d+),/g)].map(([, line]) => Number(line)));
  const typed = cases.filter((_, index) => !wrongLines.has(index + 2));
  const judged = typed.map(each => ({ ...each, issues: judges[each.index](JSON.parse(each.text)) }));
  // No value is both an object and a number, but the compiler takes 1 for `number & { a?: string }`.
  const isContradiction = ({ body, issues }) =>
    JSON.stringify(body).includes('allOf') && issues.every(({ message }) => message.startsWith('must be object'));
  expect(shortest(judged.filter(each => each.issues.length && !isContradiction(each)))).toEqual([]);
  expect(wrongLines).not.toContain(1);
  expect(Math.min(typed.length, wrongLines.size) / cases.length).toBeGreaterThan(0.1);
}, 600_000);
