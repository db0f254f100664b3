import { isPlain, type Plain } from '../util/guards.js';
import { heirsIn } from './model/heirs.js';
import { filesIn } from './model/media.js';
import { normalize } from './model/normalize.js';
import { documentNotes, operationNotes, PlacedNotes } from './model/notes.js';
import { pathItemsOf, type PathItem } from './model/operations.js';
import { Schemas } from './model/schemas.js';
import { securityOf } from './model/security.js';
import { reachOf, selectItems } from './model/selection.js';
import { baseOf, namesOrigin } from './model/servers.js';
import { spell } from './model/spellings.js';
import { buildTable } from './model/wire-table.js';
import { below, recordAt, refuse } from './read/document.js';
import { dropOddEntries } from './read/odd-entries.js';
import { References, type Access, type Located } from './read/references.js';
import { fromSwagger } from './read/swagger.js';
import { ApiTypes, COMPONENT_KINDS } from './write/api-types.js';
import { clientText, headerText, operationsText, securityText } from './write/client-text.js';
import { contractText } from './write/contract-text.js';
import { literal } from './write/source-text.js';

// The three stages: `read` gives a document as data, `model` works out what it means, and `write` gives the text.

export interface Settings extends Access {
  readonly only?: readonly string[] | undefined;
  /** Whether the contract will be asked for, which decides some notes. */
  readonly hasContract?: boolean | undefined;
  readonly bigint?: boolean | undefined;
  readonly strictDefaults?: boolean | undefined;
}

export interface Generated {
  readonly text: string;
  /** The module of `--contract`. */
  contract(): string;
  readonly operations: number;
  readonly schemas: number;
  /** False when the origin of the module's base, if it has one, is only where the document was found. */
  readonly hasOwnOrigin: boolean;
  /** What the client cannot do by itself. */
  readonly notes: readonly string[];
}

function asOpenApi3(references: References): Plain {
  const { root } = references;
  if (isPlain(root) && /^2(\.0)?$/.test(String(root.swagger))) return fromSwagger(root, references);
  if (isPlain(root) && /^3($|\.[012]\b)/.test(String(root.openapi))) return root;
  const version = isPlain(root) && (root.openapi ?? root.swagger);
  return refuse(
    '#/openapi',
    `must be 3.0, 3.1 or 3.2 (or swagger 2.0), but ${version ? `is ${literal(version)}` : 'is missing: is this an OpenAPI document?'}`,
  );
}

/** The parts of a document, other than named schemas, that get types. */
function typedParts(items: readonly PathItem[], components: Plain, schemas: Schemas): Located<unknown>[] {
  const named = COMPONENT_KINDS.flatMap(kind =>
    Object.entries(recordAt(components, kind, '#/components'))
      .filter(([, value]) => schemas.isKept(value))
      .map(([name, value]) => ({ value, place: below('#/components', kind, name) })),
  );
  const operations = items.flatMap(item => item.operations);
  const parameters = [...items, ...operations].flatMap(each => each.parameters);
  return [...named, ...parameters, ...operations.flatMap(({ body }) => body ?? []), ...operations];
}

/** The module for the document at a file: or http(s): URL. */
export async function generate(url: URL, settings: Settings = {}): Promise<Generated> {
  const { only = [], bigint = false, strictDefaults = false, hasContract = false } = settings;
  const references = await References.load(url, settings);
  const placed = new PlacedNotes(hasContract);
  dropOddEntries(references.root, (place, problem) => placed.add(place, problem));
  const document = asOpenApi3(references);

  const components = recordAt(document, 'components', '#');
  const named = recordAt(components, 'schemas', '#/components');
  const items = selectItems(pathItemsOf(document, references), only);
  const home = document === references.root ? '#/components/schemas' : '#/definitions';
  const heirs = heirsIn(named, home, references);
  const reached = reachOf(items, references, named, heirs);
  const ignoresSiblings = !/^3\.[12]/.test(String(document.openapi));
  const schemas = new Schemas(named, references, home, heirs, {
    reached,
    keepsAll: !only.length,
    ignoresSiblings,
    bigint,
    strictDefaults,
  });
  normalize(schemas, typedParts(items, components, schemas), placed);
  const [firstNotes, repeatedNotes] = placed.list();
  const spellings = spell(items.flatMap(item => item.operations));
  for (const { operation } of spellings) for (const file of filesIn(operation, schemas)) schemas.files.add(file);
  const base = baseOf(document, references.url);
  const security = securityOf(document, spellings, references);
  const serverOf = (operation: Plain): string | undefined => {
    const server = [operation.servers].flat()[0] ? baseOf(operation, references.url) : base;
    return server === base ? undefined : server;
  };

  const types = new ApiTypes(components, schemas);
  const parts = [
    headerText(bigint, !!security.table),
    types.write(items),
    clientText(spellings, buildTable(spellings, schemas, base), document.info, bigint, each => types.resultOf(each)),
    operationsText(spellings),
    security.table && securityText(security.table),
  ];
  return {
    text: parts.filter(Boolean).join('\n'),
    contract: () => contractText(spellings, schemas, base),
    operations: spellings.length,
    schemas: [...schemas.named.keys()].filter(schema => schemas.isKept(schema)).length,
    hasOwnOrigin: namesOrigin(document),
    notes: [
      ...documentNotes(document, reached, bigint),
      ...security.notes,
      ...firstNotes,
      ...spellings.flatMap(spelling => operationNotes(spelling, serverOf(spelling.operation.value))),
      ...repeatedNotes,
    ],
  };
}
