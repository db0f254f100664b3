import { withoutQuery } from '../../errors.js';
import type { Scheme, SecurityTable } from '../../openapi/table.js';
import { isToken } from '../../request/headers.js';
import { trimSlash } from '../../request/url.js';
import { isPlain, isString, type Plain } from '../../util/guards.js';
import { below, listAt, recordAt } from '../read/document.js';
import type { References } from '../read/references.js';
import { shapeOf, type Spelling } from './spellings.js';
import { commonest, overlap } from './wire-table.js';

/** Undefined for one that the client cannot send. It takes Swagger 2.0's forms too. */
function schemeOf({ type, scheme, name, in: place, flows, flow, tokenUrl }: Plain): Scheme | undefined {
  const kind = String(type === 'http' ? scheme : type).toLowerCase();
  if (kind === 'basic') return { kind };
  if (kind === 'apikey' && isString(name)) {
    if (place === 'query' || (place === 'cookie' && isToken(name))) return { kind: 'key', in: place, name };
    return place === 'header' && isToken(name) ? { kind: 'key', in: place, name: name.toLowerCase() } : undefined;
  }
  const client = flow === 'application' ? { tokenUrl } : (flows as Plain | undefined)?.clientCredentials;
  if (kind === 'oauth2' && isPlain(client)) {
    return { kind: 'client', tokenUrl: isString(client.tokenUrl) ? client.tokenUrl : '' };
  }
  return /^(bearer|oauth2|openidconnect)$/.test(kind) ? { kind: 'token' } : undefined;
}

export function securityOf(
  document: Plain,
  spellings: readonly Spelling[],
  references: References,
): { table: SecurityTable | undefined; notes: string[] } {
  const given = recordAt(recordAt(document, 'components', '#'), 'securitySchemes', '#/components');
  const read = Object.entries(given).map(
    ([name, value]) =>
      [name, schemeOf(references.record(value, below('#/components/securitySchemes', name)).value)] as const,
  );
  const schemes = read.flatMap(([name, scheme]) => (scheme ? [[name, scheme] as const] : []));
  const notes = read.flatMap(([name, scheme]) =>
    scheme ? [] : `security leaves out the scheme ${name}: give it with a header, or with tls`,
  );
  if (!schemes.length) return { table: undefined, notes };

  const requirementsIn = (owner: Plain, place: string): string =>
    JSON.stringify(listAt(owner, 'security', place).map(each => Object.keys(Object(each) as Plain)));
  const usual = requirementsIn(document, '#');
  const rows = spellings.flatMap(({ operation: { method, value, place }, path, fullPath, literal, isShared }) =>
    // The code may spell a path without its ending.
    [...new Set([path || '/', fullPath].map(shapeOf))].map(shape => ({
      key: `${method.toUpperCase()} ${shape}${isShared && literal ? `?${literal}` : ''}`,
      needs: value.security ? requirementsIn(value, place) : usual,
    })),
  );
  // A path that the document lacks gets the document's own requirements, or else what most of its operations have.
  const lists = [
    ...new Set([
      document.security ? usual : (commonest(rows.map(row => row.needs)) ?? usual),
      ...rows.map(row => row.needs),
    ]),
  ];
  // A path stands in for one that differs only by a slash at its end, unless both are listed.
  const segmentsOf = (key: string): string[] => trimSlash(withoutQuery(key)).split('/');
  const differing = rows.filter(row => row.needs !== lists[0]).map(row => segmentsOf(row.key));
  const operations = new Map<string, number>();
  for (const { key, needs } of rows) {
    const segments = segmentsOf(key);
    const isNeeded = differing.some(other => other.length === segments.length && overlap(other, segments));
    if (isNeeded && !operations.has(key)) operations.set(key, lists.indexOf(needs));
  }
  const requirements = lists.map(list => JSON.parse(list) as string[][]);
  return {
    table: { schemes: Object.fromEntries(schemes), requirements, operations: Object.fromEntries(operations) },
    notes,
  };
}
