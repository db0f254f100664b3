import qs from 'qs';

// A server's reading of a request, from OpenAPI's table of styles. It shares no code with the client.

const decode = decodeURIComponent;
const isObject = value => typeof value === 'object';
const kindOf = data => (Array.isArray(data) ? 'list' : isObject(data) ? 'object' : 'scalar');

/** A server knows from the schema which texts are numbers. */
export const asTexts = data =>
  JSON.parse(JSON.stringify(data), (_key, value) => (isObject(value) ? value : String(value)));

function fromItems(items, kind) {
  if (kind !== 'object') return kind === 'list' ? items : items.join();
  return Object.fromEntries(items.flatMap((item, index) => (index % 2 ? [] : [[item, items[index + 1]]])));
}

/** `p=1&p=2` or `a=1&b=2` when it is exploded, and otherwise `p=1,2` or `p=a,1,b,2`. */
function fromPairs(text, between, { explode }, kind, within = ',') {
  const pairs = text.split(between).map(pair => pair.split('='));
  if (explode && kind === 'object') return fromItems(pairs.flat().map(decode), kind);
  const values = pairs.filter(([name]) => name === 'p').map(([, value]) => value);
  return fromItems((explode || kind === 'scalar' ? values : values[0].split(within)).map(decode), kind);
}

const fromList = (text, between, { explode }, kind) =>
  fromItems((kind === 'scalar' ? [text] : text.split(explode ? new RegExp(`[${between}=]`) : ',')).map(decode), kind);

const READERS = {
  path({ url }, parameter, kind) {
    const text = url.split(/[/?]/)[2];
    if (parameter.style === 'matrix') return fromPairs(text.slice(1), ';', parameter, kind);
    return parameter.style === 'label'
      ? fromList(text.slice(1), '.', parameter, kind)
      : fromList(text, ',', parameter, kind);
  },
  query({ url }, parameter, kind) {
    const text = url.split('?')[1];
    if (parameter.isJson) return JSON.parse(new URLSearchParams(text).get('p'));
    if (parameter.style === 'deepObject') return qs.parse(text, { depth: 9 }).p;
    return fromPairs(text, '&', parameter, kind, { spaceDelimited: '%20', pipeDelimited: '%7C' }[parameter.style]);
  },
  header: ({ headers }, parameter, kind) =>
    parameter.isJson ? JSON.parse(headers.p) : fromList(headers.p, ',', parameter, kind),
  cookie: ({ headers: { cookie } }, parameter, kind) =>
    parameter.isJson
      ? JSON.parse(decode(cookie.slice('p='.length)))
      : fromPairs(cookie, parameter.style === 'form' ? '&' : '; ', parameter, kind),
};

export const readParameter = (request, place, parameter) =>
  asTexts(READERS[place](request, parameter, kindOf(parameter.value.data)));

export async function readBody({ headers, bytes }, { type, value: { data } }) {
  if (!headers['content-type'].startsWith(type)) return `sent as ${headers['content-type']}`;
  if (/json/.test(type)) return JSON.parse(bytes);
  if (!/form/.test(type)) return type === 'text/plain' ? String(bytes) : `file ${bytes}`;
  const entries = [...(await new Response(bytes, { headers }).formData())];
  const texts = await Promise.all(
    entries.map(async ([key, value]) => [key, isObject(value) ? `file ${await value.text()}` : value]),
  );
  const fields = qs.parse(String(new URLSearchParams(texts)), { depth: 9 });
  const parsed = (text, wanted) => (isObject(wanted) && !isObject(text) ? JSON.parse(text) : text);
  const fieldOf = (key, wanted) =>
    Array.isArray(wanted) ? [fields[key]].flat().map(item => parsed(item, wanted[0])) : parsed(fields[key], wanted);
  return Object.fromEntries(Object.keys(fields).map(key => [key, fieldOf(key, data[key])]));
}
