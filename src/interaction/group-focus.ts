import type { Layout } from '../layout/layout.js';
import type { Program } from '../model/program.js';
import type { Selection } from './selection.js';

/** The group that the user is at work in, and whether it shows alone. Neither is part of the document. */
export class GroupFocus {
  private id: string | undefined;

  /** @internal */
  constructor(
    private readonly program: Program,
    private readonly layout: Layout,
    private readonly selection: Selection,
    private readonly onChange: () => void,
  ) {
    program.onChange(({ origin }) => {
      const { groups } = program;
      if (origin !== 'load' && groups.some(({ id }) => id === this.id)) return this.followSelection();
      const used = new Set(groups.length > 0 ? Array.from(program.tree.stacks, ({ group }) => group) : []);
      this.show((groups.find(({ id }) => used.has(id)) ?? groups.at(-1))?.id, origin !== 'load' && this.alone);
    });
  }

  /** Its id. It follows the selection, and is undefined only in a program without groups. */
  get current(): string | undefined {
    return this.id;
  }

  /** Whether the other groups are left out of drawing, hit tests, snapping and the keyboard's tour. */
  get alone(): boolean {
    return this.layout.only !== undefined;
  }

  /** Makes a group the current one, and takes the bricks of others out of the selection. An unknown id is ignored. */
  set(id: string | undefined, { alone = this.alone }: { readonly alone?: boolean } = {}): void {
    const { program, selection } = this;
    if (!program.groups.some((group) => group.id === id)) return;
    selection.set([...selection].filter((each) => program.get(each)!.stack.group === id));
    this.show(id, alone);
  }

  /** Whether a stack or a note shows. */
  shows({ group }: { readonly group?: string | undefined }): boolean {
    return !this.alone || group === this.id;
  }

  /** @internal */
  followSelection(): void {
    if (this.id === undefined) return;
    let group: string | undefined;
    for (const id of this.selection) {
      group = this.program.get(id)?.stack.group;
      if (group === this.id) return;
    }
    if (group !== undefined) this.show(group, this.alone);
  }

  private show(id: string | undefined, alone: boolean): void {
    const only = alone ? id : undefined;
    if (id === this.id && only === this.layout.only) return;
    this.id = id;
    if (only !== this.layout.only) {
      this.layout.only = only;
      this.layout.onReset();
    }
    this.onChange();
  }
}
