import type { Bridge } from './bridge.js';
import type { Warn } from './stand-ins.js';
import type { Workspace } from './types.js';

const PALETTE = 'palette';
const WHY = 'the palette takes its place, and has no such parts';

/** Gives the workspace `getToolbox` and `getFlyout`. What they give can refresh, show and hide the palette. */
export function addToolboxParts(
  { workspace, editor }: Bridge,
  samples: Workspace,
  refresh: () => void,
  warn: Warn,
): void {
  const { options } = workspace;
  const setVisible = (visible: boolean): void =>
    void (visible ? editor.panels.open(PALETTE) : editor.panels.close(PALETTE));
  const nothing = (): undefined => undefined;
  const lacking = (name: string, answer: unknown) => (): unknown => {
    warn(name, WHY);
    return answer;
  };
  // The palette lies beside the view, so it takes none of it.
  const beside = { getWidth: () => 0, getHeight: () => 0, position: nothing };
  const flyout = {
    ...beside,
    autoClose: false,
    targetWorkspace: workspace,
    isVisible: () => editor.panels.isOpen(PALETTE),
    setVisible: (visible: boolean) => options.hasCategories || setVisible(visible),
    hide: nothing,
    reflow: nothing,
    scrollToStart: nothing,
    getWorkspace: () => samples,
    show: lacking('flyout.show', undefined),
  };
  const toolbox = {
    ...beside,
    setVisible,
    refreshSelection: refresh,
    clearSelection: nothing,
    getSelectedItem: () => null,
    getFlyout: () => flyout,
    getWorkspace: () => workspace,
    getToolboxItems: lacking('toolbox.getToolboxItems', []),
    getToolboxItemById: lacking('toolbox.getToolboxItemById', null),
    setSelectedItem: lacking('toolbox.setSelectedItem', undefined),
    selectItemByPosition: lacking('toolbox.selectItemByPosition', undefined),
  };
  Object.assign(samples, {
    scale: 1,
    getScale: () => 1,
    setScale: nothing,
    isDragging: () => false,
    getTheme: () => options.theme,
  });
  Object.assign(workspace, {
    getToolbox: () => (options.hasCategories ? toolbox : null),
    getFlyout: (own = false) => (options.languageTree && !(own && options.hasCategories) ? flyout : null),
  });
}
