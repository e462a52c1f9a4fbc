import type { ExtensionCode } from '../../editor/api.js';
import { Census } from '../../editor/unpublished-atlas.js';
import { open } from '../shared/lifetimes.js';
import { perEditor } from '../shared/per-editor.js';
import { AtlasView, type Memory } from './view.js';
import STYLE from './atlas.css?inline';

const stateOf = perEditor((context) => {
  const memory: Memory = { census: new Census(context.editor.program), path: [] };
  context.addStyle(STYLE);
  context.own(() => memory.census.destroy());
  context.on('change', ({ origin }) => origin === 'load' && (memory.path = []));
  return { memory, close: undefined as (() => void) | undefined };
});

const code: ExtensionCode = {
  commands: {
    /** Takes `true` or `false`, and otherwise toggles. */
    atlas(context, argument) {
      const state = stateOf(context);
      if (argument === (state.close !== undefined)) return;
      if (state.close) return state.close();
      const { inner, end } = open(context);
      state.close = () => {
        end();
        context.editor.focus();
      };
      inner.own(() => (state.close = undefined));
      new AtlasView(inner, state.memory, state.close).focus();
    },
  },
};
export default code;
