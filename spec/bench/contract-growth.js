// How the time of a check grows with its input: each format, and unions both wide and deep, at one size and at ten times that.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bodySchema } from '../../dist/contract.js';
import { createApi } from '../../dist/index.js';
import { contractFor, FOLDER } from './generator.js';
import { machine, median, printTable } from './measure.js';

const FORMATS = `byte date date-time duration email hostname ipv4 ipv6 json-pointer json-pointer-uri-fragment regex
  relative-json-pointer time uri uri-reference uri-template url uuid`.split(/\s+/);

/** Texts that go on for long as some format does, and then break it: a start, a part that repeats, and an end. */
const TEXTS = [
  ...['a', 'a.', 'a-', '1', '1.', '1:', '/a', '~0', '%20', '{a}', '{a,', '(a)', '\\p{L}', 'a@'].map(part => ['', part]),
  ...['a', 'a.', 'a-', 'a:', '@', '['].map(part => ['https://', part]),
  ['https://a.test/', 'a/'],
  ['a@', 'a.'],
  ['P', '1'],
  ['PT1.', '1'],
  ['#', '/a'],
  ['0', '/a'],
  ['2026-01-02T03:04:05.', '1'],
  ['03:04:05.', '1'],
];
const textsOf = length =>
  TEXTS.flatMap(([start, part]) => ['', ' ~%'].map(end => start + part.repeat(length / part.length) + end));

const ref = name => ({ $ref: `#/components/schemas/${name}` });
const listOf = items => ({ type: 'array', items });
const member = (kind, name) => ({
  type: 'object',
  required: ['kind'],
  properties: { children: listOf(ref(name)), kind: { const: kind } },
});
const unionOf = (width, name) => ({ oneOf: Array.from({ length: width }, (_, kind) => member(kind, name)) });
const SCHEMAS = { Two: unionOf(2, 'Two'), Wide: unionOf(20, 'Wide'), Wider: unionOf(200, 'Wider') };

const leaves = (count, kind) => Array.from({ length: count }, () => ({ kind, children: [] }));
const chain = (depth, kind) => ({
  kind: 1,
  children: [...leaves(10, kind), ...(depth > 1 ? [chain(depth - 1, kind)] : [])],
});

/** A name, and then a schema with its values at each size. */
const CASES = [
  ...FORMATS.map(format => [`format ${format}`, ...[1e4, 1e5].map(length => [{ format }, textsOf(length)])]),
  ...Object.entries({ valid: 1, invalid: -1 }).flatMap(([verdict, kind]) => [
    [`20 and 200 members, ${verdict}`, ...['Wide', 'Wider'].map(name => [listOf(ref(name)), [leaves(200, kind)]])],
    [`200 and 2,000 objects, ${verdict}`, ...[200, 2000].map(count => [listOf(ref('Wide')), [leaves(count, kind)]])],
    [`20 and 200 deep, ${verdict}`, ...[20, 200].map(depth => [ref('Two'), [chain(depth, kind)]])],
  ]),
];

const source = join(FOLDER, 'growth.json');
const paths = CASES.flatMap(([, ...sizes], index) =>
  sizes.map(([schema], size) => [
    `/${index}/${size}`,
    { post: { requestBody: { content: { 'application/json': { schema } } } } },
  ]),
);
writeFileSync(
  source,
  JSON.stringify({ openapi: '3.1.0', paths: Object.fromEntries(paths), components: { schemas: SCHEMAS } }),
);
const { contract } = await contractFor(source, 'growth');

function msOf(validate, value) {
  const began = performance.now();
  validate(value);
  return performance.now() - began;
}

const rows = CASES.map(([name, ...sizes], index) => {
  const [usual, tenfold] = sizes.map(([, values], size) => {
    const { validate } = bodySchema(contract, createApi('')(index)(size)._POST)['~standard'];
    return Math.max(...values.map(value => median(Array.from({ length: 15 }, () => msOf(validate, value)))));
  });
  return [name, usual.toFixed(3), tenfold.toFixed(3), `${(tenfold / usual).toFixed(1)}×`];
});
console.log(machine());
printTable(['Case', 'Slowest value, ms', 'At ten times the size, ms', 'Ratio'], rows);
