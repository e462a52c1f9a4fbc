import type * as Core from 'blockly/core';
import type { Theme } from '../index.js';
import type { Bridge } from './bridge.js';
import { Colors, hexOf } from './colors.js';
import type { Blockly } from './types.js';

function isDark({ utils }: Blockly, color: string): boolean {
  const [red = 0, green = 0, blue = 0] = utils.colour.hexToRgb(color);
  return 0.299 * red + 0.587 * green + 0.114 * blue < 128;
}

/** The editor's look under an app's theme. Its panels keep their own colours, light or dark, so they stay readable. */
export function lookOf(Blockly: Blockly, { componentStyles, fontStyle }: Core.Theme): Partial<Theme> | 'light' {
  const background = hexOf(Blockly, componentStyles.workspaceBackgroundColour);
  const font = fontStyle.family;
  if (!background && !font) return 'light';
  return { background, font, dark: background !== undefined && isDark(Blockly, background) };
}

/** Gives the workspace `setTheme` and its kin. `changed` is called when the theme has changed. */
export function addTheme(bridge: Bridge, changed: () => void): void {
  const { Blockly, workspace, describer, mirror } = bridge;
  const manager = new Blockly.ThemeManager(workspace as Core.WorkspaceSvg, workspace.options.theme);
  manager.subscribeWorkspace(workspace);
  Object.assign(workspace, {
    getThemeManager: () => manager,
    getTheme: () => manager.getTheme(),
    setTheme: (theme: Core.Theme | null) => manager.setTheme(theme ?? Blockly.Themes.Classic),
    refreshTheme(): void {
      const theme = (workspace.options.theme = manager.getTheme());
      describer.colors = new Colors(Blockly, theme);
      for (const { id } of workspace.getAllBlocks(false)) mirror.touch(id);
      bridge.catchUp();
      changed();
      Blockly.Events.fire(new Blockly.Events.ThemeChange(theme.name, workspace.id));
    },
  });
}
