import {
  MasonryError,
  parseDocument,
  type ExtensionCode,
  type ExtensionContext,
  type MasonryDocument,
  type Program,
  type Stack,
} from '../../editor/api.js';
import { lastSelected } from '../shared/bricks.js';
import { roundedIn } from '../shared/decimal.js';
import { h, textButton } from '../shared/elements.js';
import { isShortcut } from '../shared/keys.js';
import { debounced } from '../shared/lifetimes.js';
import { tooLong } from '../shared/number-text.js';
import { perEditor } from '../shared/per-editor.js';
import { checkLanguage, warnIfUnsavable } from './check-language.js';
import { noteLocks } from './keep-locks.js';
import STYLE from './source-panel.css?inline';

/** A text box slows down beyond this many bricks. */
const MAX_BRICKS = 5000;

/** JSON with one line for each definition, stack and brick. */
function format(document: object): string {
  const entries = Object.entries(document).map(([key, value]: [string, unknown]) => {
    const lines = Array.isArray(value) && value.length > 0 && value.map((item) => `    ${JSON.stringify(item)}`);
    return `  ${JSON.stringify(key)}: ${lines ? `[\n${lines.join(',\n')}\n  ]` : JSON.stringify(value)}`;
  });
  return `{\n${entries.join(',\n')}\n}`;
}

/** The line that an error is about: the one that it states, or the first that has what it names. */
function lineOf(message: string, text: string): number {
  const stated = /line (\d+)/.exec(message);
  if (stated) return Number(stated[1]);
  const names = message.match(/"(?:[^"\\]|\\.)*"/g) ?? [];
  const brick = /[Bb]rick ("(?:[^"\\]|\\.)*")/.exec(message)?.[1];
  const lines = text.split('\n').map((line) => line.replace(/":\s+/g, '":'));
  const needles = [`"id":${brick}`, `"type":${/^Definition/.test(message) && names[0]}`, ...names];
  const pick = (needle: string): number =>
    /twice/.test(message)
      ? lines.findLastIndex((line) => line.includes(needle))
      : lines.findIndex((line) => line.includes(needle));
  return (needles.map(pick).find((index) => index >= 0) ?? 0) + 1;
}

/** Text that was changed and not applied, with what it was made from. */
interface Unapplied {
  readonly text: string;
  readonly pristine: string;
  readonly whole: boolean;
  readonly shown: string | undefined;
}

/** Puts unapplied text back into the panel that is open. */
const showing = perEditor(() => ({ restore: (_: Unapplied): void => {} }));

function offerBack({ root }: ExtensionContext, unapplied: Unapplied): void {
  const run = async (): Promise<void> => {
    await root.editor.panels.open('source');
    showing(root).restore(unapplied);
  };
  root.notify(root.t('Changes to the source were not applied.'), 'info', {
    action: { label: root.t('Bring them back'), run },
  });
}

/** Parses the text, but refuses a number that would be rounded. */
function parseExactly(context: ExtensionContext, text: string): MasonryDocument {
  const document = parseDocument(text);
  const rounded = roundedIn(text);
  if (!rounded) return document;
  const line = text.slice(0, rounded.index).split('\n').length;
  throw new MasonryError('invalid', tooLong(context, rounded.text), { cause: line });
}

/** Replaces the stack of a brick, or everything, as far as the user's locks and limits allow. */
function replace(program: Program, document: MasonryDocument, stackOf: string | undefined): Stack[] {
  const stack = stackOf === undefined ? undefined : program.get(stackOf)?.stack;
  const checkLocks = noteLocks(program, stack ? [stack] : program.stacks);
  const edit = (): Stack[] => {
    const stacks = program.transact(() => program.replace(document, stackOf), { user: false });
    checkLocks(stacks);
    return stacks;
  };
  return program.transact(edit, { user: true });
}

function panel(context: ExtensionContext, element: HTMLElement): void {
  const { editor, t } = context;
  const { program } = editor;
  const text = h('textarea', { ariaLabel: t('Source'), spellcheck: false });
  const message = h('p', { className: 'error', role: 'alert', hidden: true });
  let whole = program.size <= MAX_BRICKS;
  /** The id of a brick of the stack that shows. */
  let shown: string | undefined;
  let pristine = '';
  /** The program has changed since the text was made. */
  let outdated = false;

  const fill = (): void => {
    const stack = whole ? undefined : lastSelected(editor)?.stack;
    let size = whole ? program.size : 0;
    if (stack) for (const walk = program.walk(stack); size <= MAX_BRICKS && !walk.next().done;) size++;
    shown = stack?.bricks[0]!.id;
    const document: Partial<MasonryDocument> | undefined =
      size > MAX_BRICKS
        ? undefined
        : whole
          ? program.toJSON()
          : stack && program.extract(stack.bricks.map(({ id }) => id));
    if (stack) delete document?.definitions;
    const { scrollTop } = text;
    text.value = document ? format(document) : '';
    text.setSelectionRange(0, 0);
    text.scrollTop = scrollTop;
    pristine = text.value;
    text.placeholder =
      size > MAX_BRICKS
        ? t('Too large to show. The limit is {count} bricks.', { count: MAX_BRICKS })
        : t('Select a brick.');
    text.readOnly = editor.readOnly || !document;
    apply.hidden = editor.readOnly;
    message.hidden = true;
    outdated = false;
    scopes.forEach((button, index) => (button.ariaPressed = String(whole === (index === 0))));
  };
  const complain = (words: string): void => void Object.assign(message, { hidden: false, textContent: words });
  const commit = (): void => {
    if (text.readOnly || editor.readOnly || text.value === pristine) return;
    if (outdated) {
      outdated = false;
      return complain(t('The program has changed meanwhile. Apply again to replace those changes.'));
    }
    try {
      const document = parseExactly(context, text.value);
      // A whole document with another source is another project.
      if (shown !== undefined || document.source?.format === program.sourceFormat) checkLanguage(context, document);
      const [stack] = replace(program, document, shown);
      if (shown !== undefined && stack) editor.selection.set([stack.bricks[0]!.id]);
      fill();
      context.notify(t('Applied'));
      if (program.size <= MAX_BRICKS) void context.guard(warnIfUnsavable)(context);
    } catch (error) {
      if (!(error instanceof MasonryError)) throw error;
      const { cause, code } = error;
      const about = typeof cause === 'string' ? `Brick ${JSON.stringify(cause)}` : error.message;
      const line = typeof cause === 'number' ? cause : lineOf(about, text.value);
      // A limit is about no line, and neither is a locked brick that the text has lost.
      if (code === 'refused' && line === 1) return complain(t(error.message));
      complain(`${t('Line {line}', { line: String(line) })}: ${t(error.message)}`);
      const lines = text.value.split('\n');
      const start = lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, 0);
      text.focus();
      text.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
      text.scrollTop = (line - 3) * 18;
    }
  };
  const abandon = (): void => {
    if (text.value !== pristine) offerBack(context, { text: text.value, pristine, whole, shown });
  };
  const revert = (all: boolean): void => {
    abandon();
    whole = all;
    fill();
  };
  showing(context).restore = (unapplied) => {
    revert(unapplied.whole);
    outdated = pristine !== unapplied.pristine;
    ({ pristine, shown } = unapplied);
    text.value = unapplied.text;
    text.readOnly = editor.readOnly;
    text.focus();
  };
  context.own(abandon);
  const scope = (label: string, all: boolean): HTMLElement => textButton(context, label, () => revert(all));
  const scopes = [scope(t('Document'), true), scope(t('Selected stack'), false)];
  const apply = textButton(context, t('Apply'), commit);

  context.addStyle(STYLE);
  element.classList.add('source');
  element.append(
    h('div', { className: 'bar' }, ...scopes),
    text,
    message,
    h(
      'div',
      { className: 'bar' },
      apply,
      textButton(context, t('Revert'), () => revert(whole)),
    ),
  );
  // Text that the user has changed is never thrown away unasked.
  const refresh = debounced(context, 120, () => text.value === pristine && fill());
  context.on('change', () => {
    outdated = true;
    refresh();
  });
  context.on('selection', () => whole || refresh());
  context.on('options', refresh);
  context.listen(text, 'keydown', (event) => {
    if (isShortcut(event, 's')) {
      commit();
      // The key goes on to save, unless that would leave out what was typed.
      if (text.value === pristine) return;
    } else if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) commit();
    else if (event.key === 'Escape' && text.value !== pristine) editor.focus();
    else return;
    event.preventDefault();
  });
  fill();
}

const code: ExtensionCode = {
  panels: { source: panel },
  commands: {
    async source({ editor, frame }) {
      await editor.panels.toggle('source');
      frame.querySelector<HTMLElement>('.source > textarea')?.focus();
    },
  },
};
export default code;
