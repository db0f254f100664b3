import { withoutForms } from '../../request/multipart.js';
import type { Hop } from '../../request/request.js';
import { bytesOf, type Part } from '../../util/blobs.js';
import { isBlob, isBlobOrForm, isString } from '../../util/guards.js';

// A Blob or a FormData of another make than the fetch's own, as in a DOM test runner. fetch would send its name.

export function isForeign(body: unknown): boolean {
  if (!isBlobOrForm(body) || !globalThis.Response) return false;
  try {
    const { headers, body: stream } = new Response(body);
    // Node.js 20 takes any such body, and fails later on a file that has no `stream`.
    const files = stream ? (isBlob(body) ? [body] : [...body.values()]) : [];
    return (
      headers.get('content-type') === 'text/plain;charset=UTF-8' || files.some(file => !isString(file) && !file.stream)
    );
  } catch {
    return true;
  }
}

/** Bytes are of no make. */
export async function asBytes(hop: Hop): Promise<Hop> {
  const { headers, body } = withoutForms(hop.headers, hop.body);
  return { ...hop, headers, body: await bytesOf(body as Part) };
}
