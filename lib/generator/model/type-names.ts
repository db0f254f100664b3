/** What a module declares itself, and what TypeScript will not take as the name of a type. */
const TAKEN = `paths components operations routes createClient security globalThis
  any bigint boolean never null number object string symbol undefined unknown void as await break case catch class const
  continue debugger default delete do else enum export extends false finally for function if implements import in infer
  instanceof interface intrinsic keyof let new package private protected public readonly return static super switch this
  throw true try type typeof unique var while with yield`.split(/\s+/);

const LONGEST_TITLE = 40;

/** The letters and digits that every version of TypeScript takes in a name. */
const WORD = /(?:(?=\p{ID_Continue})[\p{L}\p{Mn}\p{Mc}\p{Nd}])+/gu;

const isAsciiName = (name: string): boolean => /^[a-z_]\w*$/i.test(name);
const isOtherName = (name: string): boolean =>
  !isAsciiName(name) && /^[\p{L}_]/u.test(name) && /^_*$/.test(name.replace(WORD, ''));

export const pascalCase = (text: string, word = WORD): string =>
  (text.match(word) ?? ['Schema'])
    .map(each => each.charAt(0).toUpperCase() + each.slice(1))
    .join('')
    .replace(/^\P{L}/u, '_$&');

const asciiCase = (text: string): string => pascalCase(text, /[a-z\d]+/gi);

/** A type's name, and the one that modules before version 3 gave it, which had only ASCII. Most are the same. */
type Names = readonly [own: string, ascii: string];

/** Gives each type a name of its own. The module's helpers start with a $, which no such name has. */
export class TypeNames {
  /** Each ASCII name that stands for another. */
  readonly aliases = new Map<string, string>();
  readonly #taken = new Set(TAKEN);
  readonly #bySchema = new Map<string, Names>();
  readonly #reserved: ReadonlySet<string>;

  /** A name that is an identifier keeps it, and the others follow in the order of the alphabet, whatever the document's. */
  constructor(schemaNames: readonly string[]) {
    this.#reserved = new Set(schemaNames.filter(isOtherName));
    for (const name of this.#reserved) this.#taken.add(name);
    const isKept = (name: string): boolean => isAsciiName(name) && !this.#taken.has(name);
    const [kept, changed] = [schemaNames.filter(isKept), schemaNames.filter(name => !isKept(name))];
    for (const name of [...kept, ...changed.sort()]) this.#namesOf(name);
  }

  of(schemaName: string): string {
    return this.#namesOf(schemaName)[0];
  }

  /** For a schema of which a request needs less. */
  forInput(schemaName: string): string {
    const [own, ascii] = this.#namesOf(schemaName);
    return this.#declare([`${own}Input`, `${ascii}Input`]);
  }

  /** For a body that the document leaves unnamed. */
  forBody(title: string): string {
    const nameOf = (stem: string): string => `${[...stem].slice(0, LONGEST_TITLE).join('')}Body`;
    return this.#declare([nameOf(pascalCase(title)), nameOf(asciiCase(title))]);
  }

  /** Of a schema whose type has been declared. */
  addAliasOf(schemaName: string): void {
    const [own, ascii] = this.#namesOf(schemaName);
    if (own !== ascii) this.aliases.set(ascii, own);
  }

  #declare(wanted: Names): string {
    const [own, ascii] = this.#claimBoth(wanted);
    if (own !== ascii) this.aliases.set(ascii, own);
    return own;
  }

  #namesOf(name: string): Names {
    const known = this.#bySchema.get(name);
    if (known) return known;
    const isUsable = isAsciiName(name) && !TAKEN.includes(name);
    const names: Names = this.#reserved.has(name)
      ? [name, this.#claim(asciiCase(name))]
      : this.#claimBoth(isUsable ? [name, name] : [pascalCase(name), asciiCase(name)]);
    this.#bySchema.set(name, names);
    return names;
  }

  #claimBoth([own, ascii]: Names): Names {
    const claimed = this.#claim(ascii);
    return [isAsciiName(own) ? claimed : this.#claim(own), claimed];
  }

  /** `wanted`, or that with the first number that makes it free. */
  #claim(wanted: string): string {
    let name = wanted;
    for (let count = 2; this.#taken.has(name); count++) name = `${wanted}${count}`;
    this.#taken.add(name);
    return name;
  }
}
