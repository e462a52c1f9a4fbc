/** The ids of the selected bricks. It is not part of the document. */
export class Selection implements Iterable<string> {
  /** @internal */
  constructor(
    private readonly ids: Set<string>,
    private readonly exists: (id: string) => boolean,
    private readonly onChange: (changed: readonly string[]) => void,
  ) {}

  get size(): number {
    return this.ids.size;
  }

  has(id: string): boolean {
    return this.ids.has(id);
  }

  [Symbol.iterator](): Iterator<string> {
    return this.ids.values();
  }

  /** Selects these and no others. Ids of no brick are ignored. */
  set(ids: Iterable<string>): void {
    const wanted = new Set([...ids].filter(this.exists));
    const changed = [...this.ids].filter((id) => !wanted.has(id));
    for (const id of changed) this.ids.delete(id);
    for (const id of wanted) {
      if (!this.ids.has(id)) changed.push(id);
      this.ids.add(id);
    }
    if (changed.length > 0) this.onChange(changed);
  }

  toggle(id: string): void {
    if (this.ids.delete(id)) this.onChange([id]);
    else this.set([...this.ids, id]);
  }

  clear(): void {
    this.set([]);
  }
}
