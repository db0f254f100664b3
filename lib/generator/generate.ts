import { isHttp, parseUrl } from '../request/base.js';
import { trimSlash } from '../request/url.js';
import { isNumber, isPlain, isString, type Plain } from '../util/guards.js';
import { ownValue } from '../util/records.js';
import { ApiTypes } from './write/api-types.js';
import { clientText } from './write/client-text.js';
import { recordAt, refuse } from './read/document.js';
import { pathItemsOf } from './model/operations.js';
import { References } from './read/references.js';
import { Schemas } from './model/schemas.js';
import { literal } from './write/source-text.js';
import { spell, type Spelling } from './model/spellings.js';
import { fromSwagger } from './read/swagger.js';
import { buildTable } from './model/wire-table.js';

/** The compiler would otherwise check every line of the module on each run, which costs more than checking the calls. */
const HEADER = `// Written by \`awaitpoint generate\`. Change the document and run that again, instead of editing this file.
/* eslint-disable */
// @ts-nocheck
import { defineClient, type CreateClient } from "awaitpoint/openapi";
`;

export interface Generated {
  readonly text: string;
  readonly operations: number;
  readonly schemas: number;
  /** What the client cannot do by itself. */
  readonly notes: readonly string[];
}

function asOpenApi3(references: References): Plain {
  const { root } = references;
  if (isPlain(root) && /^2(\.0)?$/.test(String(root.swagger))) return fromSwagger(root, references);
  if (isPlain(root) && /^3($|\.[01]\b)/.test(String(root.openapi))) return root;
  const version = isPlain(root) && (root.openapi ?? root.swagger);
  return refuse(
    '#/openapi',
    `must be 3.0 or 3.1 (or swagger 2.0), but ${version ? `is ${literal(version)}` : 'is missing: is this an OpenAPI document?'}`,
  );
}

/** The first server, with its variables' defaults. Undefined when that is no base that a client could use. */
function baseOf(owner: Plain, from: URL): string | undefined {
  const [server] = [owner.servers].flat();
  const { url = isHttp(from) ? '/' : undefined, variables } = isPlain(server) ? server : ({} as Plain);
  if (!isString(url)) return undefined;
  const filled = url.replace(/\{([^{}]+)\}/g, (whole, name: string) => {
    const value = (ownValue(Object(variables) as Plain, name) as Plain | undefined)?.default;
    return isString(value) || isNumber(value) ? String(value) : whole;
  });
  const isRelative = /^\/(?!\/)/.test(filled);
  if (/[{}#\s]/.test(filled)) return undefined;
  if (isRelative && !isHttp(from)) return trimSlash(filled) || '/';
  const resolved = parseUrl(
    filled,
    isHttp(from) ? from.origin + from.pathname : filled.startsWith('//') ? 'https://host' : undefined,
  );
  return isHttp(resolved) ? trimSlash(resolved.href) : undefined;
}

function notesFor(spellings: readonly Spelling[], base: string | undefined, from: URL): string[] {
  return spellings.flatMap(({ operation, isShared, literal: query }) => {
    const name = `${operation.method.toUpperCase()} ${operation.path}`;
    const server = [operation.value.servers].flat()[0] ? baseOf(operation.value, from) : base;
    return [
      ...(server && server !== base
        ? [`${name} has a server of its own: call it on createClient(${literal(server)})`]
        : []),
      ...(isShared && query ? [`${name} differs from another operation only in its query: give that with _QUERY`] : []),
    ];
  });
}

/** The module for the document at a file: or http(s): URL. */
export async function generate(url: URL, allowsRemote: boolean): Promise<Generated> {
  const references = await References.load(url, allowsRemote);
  const document = asOpenApi3(references);
  const components = recordAt(document, 'components', '#');
  const home = document === references.root ? '#/components/schemas' : '#/definitions';
  const schemas = new Schemas(recordAt(components, 'schemas', '#/components'), references, home);
  const items = pathItemsOf(document, references);
  const types = new ApiTypes(components, schemas).write(items);
  const spellings = spell(items.flatMap(item => item.operations));
  const base = baseOf(document, references.url);
  return {
    text: [HEADER, types, clientText(spellings, buildTable(spellings, schemas, base), document.info)].join('\n'),
    operations: spellings.length,
    schemas: schemas.named.size,
    notes: notesFor(spellings, base, references.url),
  };
}
