import { FORM_TYPE, isFormType } from '../../request/form.js';
import { isString, type Plain } from '../../util/guards.js';
import { mapValues, omit, ownValue } from '../../util/records.js';
import { below, listAt, METHOD_KEYS, recordAt, refuse, withoutExtensions } from './document.js';
import type { Located, References } from './references.js';

// Swagger 2.0 as OpenAPI 3. Schemas stay the same objects, so references to them still hold.

const COLLECTION_STYLES: Readonly<Record<string, Plain>> = {
  csv: { style: 'form', explode: false },
  ssv: { style: 'spaceDelimited', explode: false },
  tsv: { style: 'tabDelimited', explode: false },
  pipes: { style: 'pipeDelimited', explode: false },
  multi: { style: 'form', explode: true },
};

const PARAMETER_KEYS = ['name', 'in', 'required', 'description', 'allowEmptyValue'];

const schemaOfParameter = (parameter: Plain): Plain =>
  omit(parameter, key => key !== 'description' && PARAMETER_KEYS.includes(key));

function styleOfParameter({ type, collectionFormat = 'csv' }: Plain, place: string): Plain | undefined {
  if (type !== 'array') return undefined;
  return (
    ownValue(COLLECTION_STYLES, String(collectionFormat)) ??
    refuse(below(place, 'collectionFormat'), 'must be csv, ssv, tsv, pipes or multi')
  );
}

const convertParameter = ({ value, place }: Located): Plain => ({
  ...omit(value, key => !PARAMETER_KEYS.includes(key)),
  ...(value.in === 'query' && styleOfParameter(value, place)),
  schema: schemaOfParameter(value),
});

const contentOf = (types: readonly unknown[], media: Plain): Plain =>
  Object.fromEntries((types.length ? types : ['application/json']).map(type => [String(type), media]));

function convertBody(parameters: readonly Located[], consumes: readonly unknown[]): Plain | undefined {
  const body = parameters.findLast(({ value }) => value.in === 'body')?.value;
  if (body) {
    return {
      description: body.description,
      required: body.required,
      content: contentOf(consumes, { schema: body.schema }),
    };
  }
  const fields = parameters.filter(({ value }) => value.in === 'formData');
  if (!fields.length) return undefined;
  const byName = (change: (field: Located) => unknown): Plain =>
    Object.fromEntries(fields.map(field => [String(field.value.name), change(field)]));
  const required = fields.filter(({ value }) => value.required).map(({ value }) => value.name);
  const schema = { type: 'object', required, properties: byName(({ value }) => schemaOfParameter(value)) };
  const encoding = byName(({ value, place }) => styleOfParameter(value, place));
  const declared = consumes.filter(type => isFormType(String(type)));
  const hasFile = fields.some(({ value }) => value.type === 'file');
  const types = hasFile ? ['multipart/form-data'] : declared.length ? declared : [FORM_TYPE];
  return { required: required.length > 0, content: contentOf(types, { schema, encoding }) };
}

function convertResponse({ value, place }: Located, produces: readonly unknown[]): Plain {
  const isFileSchema = (value.schema as Plain | undefined)?.type === 'file';
  const types = isFileSchema && !produces.length ? ['application/octet-stream'] : produces;
  const example = (value.examples as Plain | undefined)?.['application/json'];
  return {
    description: value.description,
    headers: mapValues(recordAt(value, 'headers', place), header => ({ schema: header })),
    content: value.schema ? contentOf(types, { schema: value.schema, example }) : undefined,
  };
}

function convertPathItem(root: Plain, { value: item, place: itemPlace }: Located, references: References): Plain {
  const parametersOf = (owner: Plain, place: string): Located[] =>
    listAt(owner, 'parameters', place).map((each, index) => references.record(each, below(place, 'parameters', index)));
  const outsideBody = (list: Located[]): Plain[] =>
    list.filter(({ value }) => value.in !== 'body' && value.in !== 'formData').map(convertParameter);
  const shared = parametersOf(item, itemPlace);
  const converted: Plain = { parameters: outsideBody(shared) };
  for (const method of METHOD_KEYS.filter(each => item[each])) {
    const operation = recordAt(item, method, itemPlace);
    const place = below(itemPlace, method);
    const own = parametersOf(operation, place);
    const typesFor = (key: string): readonly unknown[] =>
      operation[key] ? listAt(operation, key, place) : listAt(root, key, '#');
    const responses = withoutExtensions(recordAt(operation, 'responses', place)).map(
      ([status, response]): [string, Plain] => [
        status,
        convertResponse(references.record(response, below(place, 'responses', status)), typesFor('produces')),
      ],
    );
    const requestBody = convertBody([...shared, ...own], typesFor('consumes'));
    converted[method] = {
      ...operation,
      parameters: outsideBody(own),
      requestBody,
      responses: Object.fromEntries(responses),
    };
  }
  return converted;
}

/** A scheme, if it has one, then what is up to the first slash, and then the rest. */
const URL_PARTS = /^(?:(https?:)?\/\/)?([^/\\]*)(.*)$/is;

/** `host` may be empty, or a whole URL. `basePath` may lack its slash, and names a host only if it is a whole URL. */
function serverOf(root: Plain): string {
  const [host = '', basePath = ''] = [root.host, root.basePath].map(part => (isString(part) ? part.trim() : ''));
  const [, ownScheme, authority = '', hostPath = ''] = URL_PARTS.exec(host) ?? [];
  const [wholeOrigin = ''] = /^https?:\/\/[^/\\]+/i.exec(basePath) ?? [];
  const paths = [hostPath, basePath.slice(wholeOrigin.length)].map(part => part.split(/[/\\]/).filter(Boolean));
  const path = paths
    .flat()
    .map(segment => `/${segment}`)
    .join('');
  if (!/^[^:]/.test(authority)) return wholeOrigin + path || (basePath && '/');
  const schemes = listAt(root, 'schemes', '#');
  const scheme = schemes.includes('http') && !schemes.includes('https') ? 'http:' : schemes.length ? 'https:' : '';
  return `${ownScheme ?? scheme}//${authority}${path}`;
}

export function fromSwagger(root: Plain, references: References): Plain {
  const url = serverOf(root);
  const paths = withoutExtensions(recordAt(root, 'paths', '#')).map(([path, item]): [string, Plain] => [
    path,
    convertPathItem(root, references.record(item, below('#/paths', path)), references),
  ]);
  return {
    info: root.info,
    servers: url ? [{ url }] : [],
    paths: Object.fromEntries(paths),
    security: root.security,
    components: { schemas: recordAt(root, 'definitions', '#'), securitySchemes: root.securityDefinitions },
  };
}
