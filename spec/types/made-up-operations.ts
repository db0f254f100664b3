import fc from 'fast-check';

// Operations with each place and style of parameter and each kind of body, and values for them. A value has its
// `source` as a program would write it, and the `data` that a server should read.

export const PREAMBLE = `class Instance { a = 'x'; b = 2; }
interface Fields { a: string; b: number }
interface Labels { a: string }
const fields: Fields = { a: 'y', b: 0 };
const labels: Labels = { a: 'z' };
const frozen = ['p', 'q'] as const;`;

const literal = data => ({ source: JSON.stringify(data), data });
const typed = (schema, ...values) => values.map(value => ({ schema, ...value }));
const TEXT = { type: 'string' };
const INTEGER = { type: 'integer' };
const FIELDS = { type: 'object', properties: { a: TEXT, b: INTEGER } };
const AT = '2026-01-02T03:04:05.000Z';

const scalarsOf = texts => [
  ...typed(TEXT, ...texts.map(literal)),
  ...typed(INTEGER, literal(0), literal(-7)),
  ...typed({ type: 'boolean' }, literal(false)),
  ...typed({ ...INTEGER, format: 'int64' }, { source: '7n', data: 7 }),
  ...typed({ ...TEXT, format: 'date-time' }, { source: `new Date('${AT}')`, data: AT }),
];
const listsOf = texts => [
  ...typed({ type: 'array', items: TEXT }, literal(texts), { source: 'frozen', data: ['p', 'q'] }),
  ...typed({ type: 'array', items: INTEGER }, literal([0, 1]), literal([5])),
];
const objectsOf = texts => [
  ...[FIELDS, { type: 'object' }].flatMap(schema =>
    typed(
      schema,
      ...texts.map(a => literal({ a, b: 1 })),
      { source: 'new Instance()', data: { a: 'x', b: 2 } },
      { source: 'fields', data: { a: 'y', b: 0 } },
    ),
  ),
  ...typed({ type: 'object', additionalProperties: TEXT }, { source: 'labels', data: { a: 'z' } }),
];

const ANY_TEXTS = ['a b', 'é😀', 'x&y=z;', 'a,b', '1+1', 'a/b?#', '50%'];
const PLAIN_TEXTS = ['a-b', 'x_y'];
const oneOf = (...lists) => fc.oneof(...lists.map(list => fc.constantFrom(...list)));
const anyOf = texts => oneOf(scalarsOf(texts), listsOf(texts), objectsOf(texts));

const styled = (style, values, explode = fc.boolean()) =>
  fc.record({ style: fc.constant(style), explode, value: values });
const inJson = texts => fc.record({ isJson: fc.constant(true), value: oneOf(listsOf(texts), objectsOf(texts)) });
const [yes, no] = [fc.constant(true), fc.constant(false)];

const FILE = { ...TEXT, format: 'binary' };
const FILES = typed(
  FILE,
  { source: "new File(['f'], 'f.txt')", data: 'file f' },
  { source: 'Uint8Array.of(103)', data: 'file g' },
);

/** A list or an object of that value. */
const nested = values =>
  fc.tuple(values, fc.boolean()).map(([{ schema, source, data }, isList]) => {
    const holder = {
      schema: { type: 'object', properties: { c: schema } },
      source: `{ c: ${source} }`,
      data: { c: data },
    };
    return isList
      ? { schema: { type: 'array', items: holder.schema }, source: `[${holder.source}]`, data: [holder.data] }
      : holder;
  });

const recordOf = (values, keys = ['one', 'two']) =>
  fc.tuple(values, values).map(pair => {
    const by = part => Object.fromEntries(pair.map((value, index) => [keys[index], value[part]]));
    const source = `{ ${pair.map((value, index) => `${keys[index]}: ${value.source}`).join(', ')} }`;
    return { schema: { type: 'object', required: keys, properties: by('schema') }, source, data: by('data') };
  });

const data = fc.oneof(anyOf(ANY_TEXTS), nested(anyOf(ANY_TEXTS)));
const body = (type, value) => fc.record({ type: fc.constant(type), value });

export const operation = fc.record({
  path: fc.oneof(
    styled('simple', anyOf(ANY_TEXTS)),
    styled('matrix', anyOf(ANY_TEXTS)),
    styled('label', anyOf(ANY_TEXTS)),
  ),
  query: fc.oneof(
    styled('form', anyOf(ANY_TEXTS)),
    styled('spaceDelimited', oneOf(listsOf(PLAIN_TEXTS), objectsOf(PLAIN_TEXTS)), no),
    styled('pipeDelimited', oneOf(listsOf(ANY_TEXTS), objectsOf(ANY_TEXTS)), no),
    styled('deepObject', recordOf(data), yes),
    inJson(ANY_TEXTS),
  ),
  header: fc.oneof(styled('simple', anyOf(PLAIN_TEXTS)), inJson(ANY_TEXTS)),
  cookie: fc.oneof(styled('form', anyOf(ANY_TEXTS)), styled('cookie', anyOf(PLAIN_TEXTS)), inJson(ANY_TEXTS)),
  body: fc.oneof(
    body('application/json', fc.oneof(data, recordOf(data, ['body', 'headers']))),
    body('application/merge-patch+json', recordOf(data)),
    body('application/x-www-form-urlencoded', recordOf(data)),
    body('multipart/form-data', recordOf(fc.oneof(data, oneOf(FILES), nested(oneOf(FILES))))),
    body('text/plain', oneOf(typed(TEXT, ...ANY_TEXTS.map(literal)))),
    body('application/octet-stream', oneOf(FILES)),
  ),
});

export const PLACES = ['path', 'query', 'header', 'cookie'];

export function documentOf(operations) {
  const parameterOf = ({ isJson, value: { schema }, ...style }, place) => ({
    name: 'p',
    in: place,
    required: true,
    ...(isJson ? { content: { 'application/json': { schema } } } : { ...style, schema }),
  });
  const paths = operations.map((each, index) => {
    const requestBody = { required: true, content: { [each.body.type]: { schema: each.body.value.schema } } };
    const post = {
      parameters: PLACES.map(place => parameterOf(each[place], place)),
      requestBody,
      responses: { 204: {} },
    };
    return [`/o${index}/{p}`, { post }];
  });
  return { paths: Object.fromEntries(paths) };
}

export function callOf({ path, query, header, cookie, body }, index) {
  const options = `query: { p: ${query.value.source} }, headers: { p: ${header.value.source} }, cookies: { p: ${cookie.value.source} }`;
  return `async (api: Api) => await api._PATH('o${index}/{p}', { p: ${path.value.source} }).post(${body.value.source}, { ${options} }),`;
}
