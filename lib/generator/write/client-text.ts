import type { WireTable } from '../../openapi/table.js';
import type { Plain } from '../../util/guards.js';
import { requiredHeaders, type Operation } from '../model/operations.js';
import { block, docComment, indented, literal, member, propertyKey } from './source-text.js';
import type { Spelling } from '../model/spellings.js';
import { bodyTypes } from '../model/wire-rules.js';

// The part of a generated module that makes the client.

/** For an operation that only a literal query tells from another: the caller gives those keys. */
const VARIANT = `type Variant<Op extends { parameters: { query?: unknown }; requestBody?: unknown }, Keys> = Omit<Op, "parameters" | "requestBody"> & {
  parameters: Omit<Op["parameters"], "query"> & { query?: Keys & ([NonNullable<Op["parameters"]["query"]>] extends [never] ? unknown : Partial<NonNullable<Op["parameters"]["query"]>>) };
  requestBody?: Op["requestBody"];
};
`;

const headersFor = (operation: Operation): string[] => [
  ...requiredHeaders(operation),
  ...(bodyTypes(operation).length > 1 ? ['content-type'] : []),
];

const unionText = (names: Iterable<string>): string => [...names].map(literal).join(' | ');

function operationText({ operation, literal: query, isShared }: Spelling): string {
  let text = `paths[${literal(operation.path)}][${literal(operation.method)}]`;
  if (isShared && query) {
    const keys = [...new URLSearchParams(query).keys()].map(key => `${propertyKey(key)}?: string | number | boolean`);
    text = `Variant<${text}, { ${[...new Set(keys)].join('; ')} }>`;
  }
  const headers = headersFor(operation);
  return headers.length ? `${text} & { "~headers": ${unionText(headers)} }` : text;
}

/** The segments that may follow each place. The types could work these out, at a cost on every check. */
function segmentsText(paths: Iterable<string>, indent: string): string {
  const below = new Map<string, Set<string>>();
  for (const path of paths) {
    let place = '';
    for (const segment of path.split('/').slice(1)) {
      below.set(place, (below.get(place) ?? new Set<string>()).add(segment));
      place += `/${segment}`;
    }
  }
  const lines = [...below].map(([place, segments]) => member(literal(place), unionText(segments), indented(indent)));
  return member('"~segments"', block(lines, indent), indent);
}

/** Each path as code spells it, and also as the document does where that has an extension. */
function routesText(spellings: readonly Spelling[]): string {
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
      member(method, group.map(operationText).join(' | '), indented(indent)),
    );
    return member(literal(path), block(lines, indent), indent);
  });
  members.push(segmentsText(routes.keys(), indent));
  return `/** The paths as the client spells them. */\ninterface routes ${block(members, '')}\n`;
}

function tableText({ version, base, defaults, operations }: WireTable): string {
  const section = (name: string, rules: WireTable['defaults']): string =>
    rules
      ? `  ${name}: {\n${Object.entries(rules)
          .map(([key, rule]) => `    ${propertyKey(key)}: ${literal(rule)},\n`)
          .join('')}  },\n`
      : '';
  return `{\n  version: ${version},\n${base ? `  base: ${literal(base)},\n` : ''}${section('defaults', defaults)}${section('operations', operations)}}`;
}

export function clientText(spellings: readonly Spelling[], table: WireTable, info: unknown): string {
  const headers = new Set(spellings.flatMap(({ operation }) => headersFor(operation)));
  const type = `CreateClient<routes${headers.size ? `, ${unionText(headers)}` : ''}>`;
  const comment = docComment(
    { summary: (info as Plain | undefined)?.title },
    '',
    "Takes `(base?, options?)`. The base defaults to the document's first server.",
  );
  return [
    spellings.some(({ isShared }) => isShared) ? VARIANT : '',
    routesText(spellings),
    `${comment}export const createClient: ${type} = /* @__PURE__ */ defineClient(${tableText(table)});\n`,
  ]
    .filter(Boolean)
    .join('\n');
}
