import { autosave, createEditor, standardExtensions, type Editor } from 'pixi-masonry';
import type { ProjectFormat } from 'pixi-masonry/formats';
import { blank, flower } from '../examples/turtle/programs.js';
import { element } from './element.js';
import { onFile } from './file-input.js';
import { generateGame } from './game/generate-game.js';
import { chosenLanguage, directionOf, offerLanguages } from './language-menu.js';
import { createNotice, type Notice } from './notice.js';
import { offerStats } from './stats.js';
import { offerStage } from './turtle-stage.js';

declare global {
  interface Window {
    /** For trying the API in the console. */
    editor: Editor;
  }
}

type Source = Parameters<Editor['open']>[0];

const sample = (): Source => flower(innerWidth < 1200 ? 'column' : 'row');

function empty(format: ProjectFormat): () => Source {
  return async () => (await import('./new-project.js')).emptyProject(format);
}

/** Lets the page paint before work that will keep it busy. A hidden page paints nothing, so it does not wait. */
function afterPaint(): Promise<void> {
  if (document.hidden) return Promise.resolve();
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

async function start(editor: Editor, notice: Notice, restored: boolean): Promise<void> {
  const summary = element('summary');
  let openName = 'Untitled';
  let queue = Promise.resolve();

  function showProgram(): void {
    const { title, size } = editor.program;
    const name = title || openName;
    // The marks keep a name that is written right to left from reordering the count.
    const text = `\u2068${name}\u2069 · ${size.toLocaleString('en')} ${size === 1 ? 'brick' : 'bricks'}`;
    // A screen reader would announce even the same text again.
    if (summary.textContent !== text) summary.textContent = text;
    document.title = `${name} · Masonry`;
  }

  /** Programs open in turn, so the last one asked for is the one that stays. */
  function open(name: string, source: () => Source): Promise<void> {
    queue = queue.then(async () => {
      summary.textContent = `Opening ${name}…`;
      await afterPaint();
      try {
        const { warnings } = await editor.open(source());
        openName = name;
        notice.warnings(name, warnings);
      } catch (error) {
        if ((error as Error).name !== 'AbortError') notice.error(`Could not open ${name}`, error);
      }
      showProgram();
    });
    return queue;
  }

  /** The editor takes the keys, one of which brings back the work that was replaced. */
  async function replace(name: string, source: () => Source): Promise<void> {
    await open(name, source);
    editor.focus();
  }

  editor.on('change', ({ origin }) => {
    // The editor opens programs too, as when it brings one back.
    if (origin === 'load') {
      openName = 'Untitled';
      notice.close();
    }
    showProgram();
  });
  editor.on('error', ({ error }) => notice.error('Something went wrong', error));
  element('sample').addEventListener('click', () => replace('the sample', sample));
  element('new-turtle').addEventListener('click', () => replace('Turtle program', blank));
  element('new-musicblocks').addEventListener('click', () => replace('Music Blocks project', empty('musicblocks')));
  element('new-scratch').addEventListener('click', () => replace('Scratch project', empty('scratch')));
  element('new-blockly').addEventListener('click', () => replace('Blockly program', empty('blockly')));
  for (const button of element('programs').querySelectorAll('button')) {
    const { bricks } = button.dataset;
    button.addEventListener('click', () => element('programs').hidePopover());
    if (bricks) button.addEventListener('click', () => replace(button.textContent, () => generateGame(Number(bricks))));
  }
  onFile((file) => replace(file.name, () => file));
  element('save').addEventListener('click', () => editor.commands.run('save'));
  offerLanguages(editor);
  offerStats(editor);
  offerStage(editor);

  if (restored && editor.program.size + editor.program.notes.length > 0) showProgram();
  else await open('the sample', sample);
  element('controls').inert = false;
  window.editor = editor;
}

const notice = createNotice();
try {
  const saving = autosave({ key: 'playground' });
  const locale = chosenLanguage();
  const editor = await createEditor(element('host'), {
    extensions: [standardExtensions, saving],
    locale,
    direction: directionOf(locale),
  });
  await start(editor, notice, await saving.restored);
} catch (error) {
  element('summary').textContent = '';
  notice.error('Masonry could not start', error);
}
