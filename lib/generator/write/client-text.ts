import type { SecurityTable, WireTable } from '../../openapi/table.js';
import type { Plain } from '../../util/guards.js';
import { hasUnsendableBody, requiredHeaders, type Operation } from '../model/operations.js';
import { ALL_METHOD_KEYS } from '../read/document.js';
import { block, docComment, indented, literal, member, propertyKey } from './source-text.js';
import type { Spelling } from '../model/spellings.js';
import { bodyTypes } from '../model/wire-rules.js';
import { placesOf, treeText, type Place, type ResultOf } from './tree-text.js';

// The parts of a generated module that make the client.

/** The compiler would otherwise check every line of the module on each run, which costs more than checking the calls. */
export const WRITTEN_BY = `// Written by \`awaitpoint generate\`. Change the document and run that again, instead of editing this file.
/* eslint-disable */
// @ts-nocheck
`;

/** Under names that no schema can have. */
export function headerText(hasBigint: boolean, hasSecurity: boolean): string {
  const names = [
    'defineClient',
    'defineOperations',
    hasBigint && 'parseWithBigints',
    hasSecurity && 'defineSecurity',
    'type CreateClient',
    'type OperationOf',
    hasSecurity && 'type Security',
  ];
  const imports = names.flatMap(name => (name ? `${name} as $${name.replace('type ', '')}` : []));
  return `${WRITTEN_BY}import { ${imports.join(', ')} } from "awaitpoint/openapi";\n`;
}

/** For an operation that only a literal query or a fragment tells from another. What it needs is then optional. */
const VARIANT = `export type $Variant<Op extends { parameters: { query?: unknown }; requestBody?: unknown }, Keys> = globalThis.Omit<Op, "parameters" | "requestBody"> & {
  parameters: globalThis.Omit<Op["parameters"], "query"> & { query?: Keys & ([Op["parameters"]["query"] & {}] extends [never] ? unknown : globalThis.Partial<Op["parameters"]["query"] & {}>) };
  requestBody?: Op["requestBody"];
};
`;

const isOptional = ({ isShared, literal: query, isVariant }: Spelling): boolean => (isShared && !!query) || isVariant;

const headersFor = (operation: Operation): string[] => [
  ...requiredHeaders(operation),
  ...(bodyTypes(operation).length > 1 && !hasUnsendableBody(operation) ? ['content-type'] : []),
];

const unionText = (names: Iterable<string>): string => [...names].map(literal).join(' | ');

function operationText(spelling: Spelling): string {
  const { operation, literal: query } = spelling;
  let text = `paths[${literal(operation.key)}][${literal(operation.method)}]`;
  if (hasUnsendableBody(operation)) text = `globalThis.Omit<${text}, "requestBody"> & { requestBody?: never }`;
  if (isOptional(spelling)) {
    const keys = [...new URLSearchParams(query).keys()].map(key => `${propertyKey(key)}?: string | number | boolean`);
    text = `$Variant<${text}, { ${[...new Set(keys)].join('; ')} }>`;
  }
  const headers = spelling.isVariant ? [] : headersFor(operation);
  return headers.length ? `${text} & { "~headers": ${unionText(headers)} }` : text;
}

/** The segments that may follow each place. The types could work these out, at a cost on every check. */
function segmentsText(places: readonly Place[], indent: string): string {
  const lines = places.flatMap(({ path, children }) =>
    children.size ? member(literal(path), unionText(children.keys()), indented(indent)) : [],
  );
  return member('"~segments"', block(lines, indent), indent);
}

/** Each path as code spells it, and also as the document does where that has an extension. */
function routesText(spellings: readonly Spelling[], resultOf: ResultOf): string {
  const routes = new Map<string, Map<string, Spelling[]>>();
  for (const spelling of spellings) {
    for (const path of new Set([
      spelling.path || '/',
      ...(spelling.extension || spelling.slash ? [spelling.fullPath] : []),
    ])) {
      const methods = routes.get(path) ?? new Map<string, Spelling[]>();
      routes.set(
        path,
        methods.set(spelling.operation.method, [...(methods.get(spelling.operation.method) ?? []), spelling]),
      );
    }
  }
  const indent = indented('');
  const members = [...routes].map(([path, methods]) => {
    const lines = [...methods].map(([method, group]) =>
      member(propertyKey(method), group.map(operationText).join(' | '), indented(indent)),
    );
    const others = [...methods.keys()].filter(method => !ALL_METHOD_KEYS.includes(method));
    if (others.length) lines.push(member('"~methods"', unionText(others), indented(indent)));
    return member(literal(path), block(lines, indent), indent);
  });
  const operationsIn = (methods: Map<string, Spelling[]>): Operation[] =>
    [...methods.values()]
      .flat()
      .sort((a, b) => Number(isOptional(a)) - Number(isOptional(b)))
      .map(({ operation }) => operation);
  const places = placesOf(new Map([...routes].map(([path, methods]) => [path, operationsIn(methods)])));
  const { classes, entry } = treeText(places, indent, resultOf);
  members.push(segmentsText(places, indent), entry);
  return `/** The paths as the client spells them. */\nexport interface routes ${block(members, '')}\n\n${classes}`;
}

/** An object with one entry on each line. A `__proto__` is computed, or it would set the prototype. */
function section(name: string, entries: object | undefined): string {
  const lines = Object.entries(entries ?? {}).map(
    ([key, value]) => `    ${key === '__proto__' ? '["__proto__"]' : propertyKey(key)}: ${literal(value)},\n`,
  );
  return lines.length ? `  ${name}: {\n${lines.join('')}  },\n` : '';
}

function tableText({ version, base, defaults, operations }: WireTable): string {
  return `{\n  version: ${version},\n${base ? `  base: ${literal(base)},\n` : ''}${section('defaults', defaults)}${section('operations', operations)}}`;
}

export function clientText(
  spellings: readonly Spelling[],
  table: WireTable,
  info: unknown,
  hasBigint: boolean,
  resultOf: ResultOf,
): string {
  const headers = new Set(spellings.flatMap(({ operation }) => headersFor(operation)));
  const type = `$CreateClient<routes${headers.size ? `, ${unionText(headers)}` : ''}>`;
  const comment = docComment(
    { summary: (info as Plain | undefined)?.title },
    '',
    "Takes `(base?, options?)` or `(options)`. The base defaults to the document's first server.",
  );
  return [
    spellings.some(isOptional) ? VARIANT : '',
    routesText(spellings, resultOf),
    `${comment}export const createClient: ${type} = /* @__PURE__ */ $defineClient(${tableText(table)}${hasBigint ? ', { parseJson: $parseWithBigints }' : ''});\n`,
  ]
    .filter(Boolean)
    .join('\n');
}

export function securityText({ schemes, requirements, operations }: SecurityTable): string {
  const kinds = Object.entries(schemes).map(([name, { kind }]) => `${propertyKey(name)}: ${literal(kind)}`);
  return `/** A plugin that gives each operation the credentials that it asks for: \`createClient()._USE(security({ … }))\`. */
export const security: $Security<{ ${kinds.join('; ')} }> = /* @__PURE__ */ $defineSecurity({
${section('schemes', schemes)}  requirements: ${literal(requirements)},
${section('operations', operations)}});
`;
}

export function operationsText(spellings: readonly Spelling[]): string {
  const names = spellings.map(
    ({ operation: { method, path } }) => `  ${literal(`${method.toUpperCase()} ${path}`)},\n`,
  );
  return `/** A node's method and path as the document spells them, such as \`GET /users/{id}\`. For metrics and traces. */
export const operationOf: $OperationOf = /* @__PURE__ */ $defineOperations([
${names.join('')}]);
`;
}
