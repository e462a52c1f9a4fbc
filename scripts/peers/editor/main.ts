// The page in which the checks drive the editor, through `window.jobs`.
import { createEditor, type Editor } from '../../../src/index.js';
import { randomFrom } from '../random.js';
import { changeMeaning, EDITS, type Desk } from './edits.js';

export type EditKind = keyof typeof EDITS;

export interface EditRequest {
  /** In base 64. */
  readonly file: string;
  readonly output: 'tb' | 'sb3';
  readonly seed: number;
  /** How many edits to try. A smaller number gives the first of the same edits. */
  readonly tries: number;
  readonly changesMeaning?: boolean;
}

export interface EditResult {
  /** In base 64. */
  readonly file: string;
  /** One for each try. That which did not happen has no `detail`. */
  readonly edits: readonly { readonly kind: EditKind; readonly detail?: string }[];
  /** Each new name, with the name that it had in the file. */
  readonly oldNames: Readonly<Record<string, string>>;
}

export interface Jobs {
  edit(request: EditRequest): Promise<EditResult>;
}

const host = document.querySelector('main')!;

function toBase64(file: Blob): Promise<string> {
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onload = () => resolve((reader.result as string).replace(/^.*,/, ''));
    reader.readAsDataURL(file);
  });
}

/** Runs some work in a new editor. Throws if one of its extensions fails meanwhile. */
async function withEditor<T>(work: (editor: Editor) => Promise<T>): Promise<T> {
  const editor = await createEditor(host, { renderer: 'canvas', locale: 'en' });
  const errors: unknown[] = [];
  editor.on('error', ({ error }) => errors.push(error));
  try {
    const result = await work(editor);
    if (errors.length > 0) throw errors[0];
    return result;
  } finally {
    editor.destroy();
  }
}

async function edit(editor: Editor, request: EditRequest): Promise<EditResult> {
  await editor.open(Uint8Array.from(atob(request.file), (letter) => letter.charCodeAt(0)));
  const random = randomFrom(request.seed);
  const oldNames: Record<string, string> = {};
  const desk: Desk = {
    editor,
    pick: (items) => items[Math.floor(random() * items.length)],
    form: () => host.firstElementChild!.shadowRoot!.querySelector('dialog[open] form'),
    newNameFor(old) {
      const name = `Né & ${Object.keys(oldNames).length}th`;
      oldNames[name] = oldNames[old] ?? old;
      return name;
    },
  };
  const edits: EditResult['edits'][number][] = [];
  let round: EditKind[] = [];
  while (edits.length < request.tries) {
    if (round.length === 0) round = Object.keys(EDITS) as EditKind[];
    const kind = desk.pick(round)!;
    round = round.filter((each) => each !== kind);
    edits.push({ kind, detail: await EDITS[kind](desk) });
  }
  if (request.changesMeaning) changeMeaning(editor);
  return { file: await toBase64(await editor.save(request.output)), edits, oldNames };
}

const jobs: Jobs = { edit: (request) => withEditor((editor) => edit(editor, request)) };
Object.assign(window, { jobs });
