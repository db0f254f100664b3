// A call for each operation of a document, as source text, with values from openapi-sampler.
import { sample } from 'openapi-sampler';

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch'];

const FILE = '<a file>';

export function madeUpCalls(document, moduleText) {
  const resolved = part =>
    part?.$ref
      ? resolved(
          part.$ref
            .split('/')
            .slice(1)
            .reduce((owner, key) => owner[key], document),
        )
      : part;
  const isComplex = schema =>
    [resolved(schema), ...(resolved(schema).anyOf ?? [])].some(each => /array|object/.test(each.type));
  const isWritable = schema => !schema.readOnly && !resolved(schema).readOnly;

  /** A body has its lists and objects too, since those are where an encoding goes wrong. None is empty, as a form cannot say that. */
  function valueOf(given = {}, depth = 1) {
    const schema = resolved(given);
    const [option] = schema.anyOf ?? schema.oneOf ?? schema.allOf ?? [];
    if (option) return valueOf(option, depth);
    if (schema.type === 'array') {
      return depth > 6
        ? []
        : Array(schema.uniqueItems || schema.maxItems === 1 ? 1 : 2).fill(valueOf(schema.items, depth + 1));
    }
    if (schema.format === 'binary') return FILE;
    // The sampler cannot read a choice in a pattern.
    const pattern = schema.pattern?.replace(/\((\w+)(\|\w+)+\)/g, '$1');
    if (!schema.properties) {
      return sample(
        { type: 'string', ...schema, pattern, default: undefined },
        { enablePatterns: true, quiet: true },
        document,
      );
    }
    const fields = Object.entries(schema.properties).filter(([, field]) => isWritable(field));
    const isWanted = ([key, field], index) =>
      schema.required?.includes(key) || (depth ? !index && depth < 4 : isComplex(field));
    return Object.fromEntries(fields.filter(isWanted).map(([key, field]) => [key, valueOf(field, depth + 1)]));
  }

  return Object.entries(document.paths).flatMap(([path, item]) =>
    METHODS.filter(method => item[method]).map(method => {
      const parameters = [...(item.parameters ?? []), ...(item[method].parameters ?? [])].map(resolved);
      const valuesIn = where =>
        Object.fromEntries(
          parameters
            .filter(each => each.in === where && (each.required || isComplex(each.schema)))
            .map(each => [each.name, valueOf(each.schema)]),
        );
      const [ids, query, headers] = ['path', 'query', 'header'].map(valuesIn);
      const content = /get|head|options/.test(method) ? {} : (resolved(item[method].requestBody)?.content ?? {});
      const types = Object.keys(content);
      const type =
        types.find(each => each === 'application/json') ?? types.find(each => each.includes('merge-patch')) ?? types[0];
      if (types.length > 1 && type !== 'application/json') headers['content-type'] = type;
      const body = type && valueOf(content[type].schema, 0);
      const short = path.replace(/\/$|\.json$/, '');
      const spelt = moduleText.includes(`\n  ${JSON.stringify(short)}: {`) ? short : path;
      return { name: `${method.toUpperCase()} ${path}`, path, spelt, method, ids, query, headers, type, body };
    }),
  );
}

const json = value => JSON.stringify(value)?.replaceAll(`"${FILE}"`, "new Blob(['a'])");

export function ourNode({ spelt, ids }) {
  const segments = spelt.split('/').filter(Boolean);
  const hasDots = segments.every(segment => /^(\{[^}]+\}|[^{]+)$/.test(segment));
  const steps = segments.map(segment =>
    segment.includes('{') ? `(${json(ids[segment.slice(1, -1)])})` : `[${json(segment)}]`,
  );
  return `api${hasDots ? steps.join('') : `._PATH(${json(spelt)}, ${json(ids)})`}`;
}

export function ourCall({ spelt, method, ids, query, headers, type, body }) {
  const node = ourNode({ spelt, ids });
  const given = Object.fromEntries(
    Object.entries({ query, headers }).filter(([, values]) => Object.keys(values).length),
  );
  const options = Object.keys(given).length ? json(given) : '';
  if (method === 'options') return `${node}._OPTIONS(${options})`;
  if (method === 'delete') {
    return `${node}.delete(${type ? json({ ...given, [/form/.test(type) ? 'form' : 'json']: body }) : options})`;
  }
  if (/get|head/.test(method)) {
    return `${node}.${method}(${given.headers ? `${json(query)}, ${json({ headers })}` : given.query ? json(query) : ''})`;
  }
  return `${node}.${method}(${json(body)}, ${options})`;
}

export function openapiFetchCall({ path, method, ids, query, headers, body }) {
  const params = Object.fromEntries(
    Object.entries({ path: ids, query }).filter(([, values]) => Object.keys(values).length),
  );
  return `api.${method.toUpperCase()}(${json(path)}, ${json({ params, headers, body })})`;
}
