import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isHttp, parseUrl } from '../../request/base.js';
import { decodeText } from '../../request/segments.js';
import { isObject, isPlain, isString, type Plain } from '../../util/guards.js';
import { noop } from '../../util/noop.js';
import { mapValues } from '../../util/records.js';
import { refuse } from './document.js';
import { readDocument, type Download } from './files.js';
import { pointerById, survey, valueAt, type Resource } from './identifiers.js';

const MAX_FILES = 5000;

/** What may be read, and how. */
export interface Access {
  readonly allowsRemote?: boolean | undefined;
  /** For the origin of the document's URL, and no other. */
  readonly headers?: Record<string, string> | undefined;
}

/** A part of a document, and where it is. */
export interface Located<Value = Plain> {
  readonly value: Value;
  readonly place: string;
}

export const isReference = (value: unknown): value is Plain & { $ref: string } =>
  isObject(value) && isString((value as Plain).$ref);

/** What a message calls a file. A URL's query may hold a key. */
const nameOf = (url: URL): string =>
  url.protocol === 'file:' ? relative('.', fileURLToPath(url)) : url.origin + url.pathname;

/** A document and every file that it refers to. Each `$ref` in them is rewritten as `file#pointer`, with no file for the first. */
export class References {
  /** A file that could not be read is an error only if something that is generated needs it. */
  readonly #files = new Map<string, { name: string; data?: unknown; error?: unknown }>();
  readonly #targets = new Map<string, Located<unknown>>();
  readonly #anchors = new Map<string, unknown>();

  private constructor(
    readonly url: URL,
    readonly root: unknown,
    private readonly allowsRemote: boolean,
    private readonly headersFor: Download['headersFor'],
  ) {}

  static async load(given: URL, { allowsRemote = false, headers = {} }: Access): Promise<References> {
    const headersFor = ({ origin }: URL): Record<string, string> => (origin === given.origin ? headers : {});
    const { url, data } = await readDocument(given, nameOf(given), { admit: noop, headersFor });
    const references = new References(url, data, allowsRemote, headersFor);
    references.#files.set('', { name: '', data });
    const pending = references.#rewrite(data, url, '');
    for (const href of pending) {
      if (references.#files.size > MAX_FILES) refuse(nameOf(url), `refers to more than ${MAX_FILES} files`);
      for (const found of await references.#loadFile(new URL(href))) pending.add(found);
    }
    return references;
  }

  #admit(url: URL, name: string): void {
    if (
      url.protocol === 'file:'
        ? this.url.protocol === 'file:'
        : isHttp(url) && (this.allowsRemote || url.origin === this.url.origin)
    ) {
      return;
    }
    refuse(
      name,
      isHttp(url)
        ? "is not on the document's own origin: pass --allow-remote to follow it"
        : 'cannot be followed from this document',
    );
  }

  async #loadFile(url: URL): Promise<Set<string>> {
    const name = /^(https?:|file:\/\/\/)/.test(url.href) ? nameOf(url) : url.href;
    try {
      this.#admit(url, name);
      const read = await readDocument(url, name, {
        admit: target => this.#admit(target, nameOf(target)),
        headersFor: this.headersFor,
      });
      this.#files.set(url.href, { name, data: read.data });
      return this.#rewrite(read.data, read.url, url.href);
    } catch (error) {
      this.#files.set(url.href, { name, error });
      return new Set();
    }
  }

  /** Gives the other files that `data` names. */
  #rewrite(data: unknown, base: URL, own: string): Set<string> {
    const files = new Set<string>();
    const { holders, resources, anchors } = survey(data, base, nameOf(base));
    for (const [name, value] of anchors) this.#anchors.set(`${own}#${name}`, value);
    const canonical = (reference: string, within: Resource | undefined): string => {
      const identified = pointerById(reference, within, resources, base);
      if (identified !== undefined) return `${own}#${identified}`;
      const [file = '', pointer = ''] = reference.split(/#(.*)/s);
      const url = file ? parseUrl(file, base) : undefined;
      if (file && !url) return reference;
      if (url && url.href !== this.url.href) files.add(url.href);
      return `${url?.href === this.url.href ? '' : (url?.href ?? own)}#${pointer}`;
    };
    for (const [holder, within] of holders) {
      const inMapping = (target: unknown): unknown =>
        isString(target) && /[#/]|\.(json|ya?ml)$/.test(target) ? canonical(target, within) : target;
      if (isString(holder.$ref)) holder.$ref = canonical(holder.$ref, within);
      else {
        if (isPlain(holder.mapping)) holder.mapping = mapValues(holder.mapping, inMapping);
        holder.defaultMapping &&= inMapping(holder.defaultMapping);
      }
    }
    return files;
  }

  /** What one reference points at, which may be another. */
  targetOf(reference: string, from: string): Located<unknown> {
    const known = this.#targets.get(reference);
    if (known) return known;
    const [href = '', pointer = ''] = reference.split(/#(.*)/s);
    const file = this.#files.get(href) ?? refuse(from, `the reference ${reference} is not a valid URL`);
    if (file.error) refuse(from, `its reference cannot be followed: ${(file.error as Error).message}`);
    const place = `${file.name}#${decodeText(pointer)}`;
    const value = /^[^/]/.test(pointer) ? this.#anchors.get(reference) : valueAt(file.data, pointer);
    if (value == null) refuse(from, `refers to ${place}, which does not exist`);
    this.#targets.set(reference, { value, place });
    return { value, place };
  }

  /** The end of a chain of references. */
  follow(value: unknown, place: string): Located<unknown> {
    let current: Located<unknown> = { value, place };
    for (
      const seen = new Set<unknown>();
      isReference(current.value);
      current = this.targetOf(current.value.$ref, current.place)
    ) {
      if (seen.has(current.value)) {
        refuse(place, `is in a cycle of references that leads nowhere, through ${current.place}`);
      }
      seen.add(current.value);
    }
    return current;
  }

  record(value: unknown, place: string): Located {
    const found = this.follow(value ?? {}, place);
    return isPlain(found.value) ? (found as Located) : refuse(found.place, 'must be an object');
  }
}
