/** What a module declares itself, and what TypeScript will not take as the name of a type. */
const TAKEN = `paths components operations routes createClient security globalThis
  any bigint boolean never null number object string symbol undefined unknown void as await break case catch class const
  continue debugger default delete do else enum export extends false finally for function if implements import in infer
  instanceof interface intrinsic keyof let new package private protected public readonly return static super switch this
  throw true try type typeof unique var while with yield`.split(/\s+/);

const isIdentifier = (name: string): boolean => /^[a-z_]\w*$/i.test(name);

export const pascalCase = (text: string): string =>
  (text.match(/[a-z\d]+/gi) ?? ['Schema'])
    .map(word => word.charAt(0).toUpperCase() + word.slice(1))
    .join('')
    .replace(/^\d/, '_$&');

/** Gives each type a name of its own. The module's helpers start with a $, which no such name has. */
export class TypeNames {
  readonly #taken = new Set(TAKEN);
  readonly #bySchema = new Map<string, string>();

  /** A name that is an identifier keeps it, and the others follow in the order of the alphabet, whatever the document's. */
  constructor(schemaNames: readonly string[]) {
    const isKept = (name: string): boolean => isIdentifier(name) && !this.#taken.has(name);
    const [kept, changed] = [schemaNames.filter(isKept), schemaNames.filter(name => !isKept(name))];
    for (const name of [...kept, ...changed.sort()]) this.of(name);
  }

  of(schemaName: string): string {
    const isUsable = isIdentifier(schemaName) && !TAKEN.includes(schemaName);
    const name = this.#bySchema.get(schemaName) ?? this.claim(isUsable ? schemaName : pascalCase(schemaName));
    this.#bySchema.set(schemaName, name);
    return name;
  }

  /** `wanted`, or that with the first number that makes it free. */
  claim(wanted: string): string {
    let name = wanted;
    for (let count = 2; this.#taken.has(name); count++) name = `${wanted}${count}`;
    this.#taken.add(name);
    return name;
  }
}
