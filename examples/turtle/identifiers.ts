/** JavaScript's own words, and those that the generated code needs. */
const RESERVED = `arguments async await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in Infinity instanceof interface let NaN new null
  package private protected public return static super switch this throw true try typeof undefined var void while with
  yield move turn arc hue pen play print unknownBrick`.split(/\s+/);

/** Gives each name an identifier of its own, which is spelled as much like it as JavaScript allows. None has a `$`. */
export class Identifiers {
  private readonly given = new Map<string, string>();
  private readonly taken = new Set(RESERVED);

  of(kind: string, name: string): string {
    const key = `${kind} ${name}`;
    if (!this.given.has(key)) this.given.set(key, this.take(name));
    return this.given.get(key)!;
  }

  private take(name: string): string {
    const stem = name.replace(/\P{ID_Continue}/gu, '_').replace(/^(?![\p{ID_Start}_])/u, '_');
    let identifier = stem;
    for (let count = 2; this.taken.has(identifier); count++) identifier = `${stem}_${count}`;
    this.taken.add(identifier);
    return identifier;
  }
}
