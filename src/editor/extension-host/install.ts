import { Container } from 'pixi.js';
import { sameJson } from '../../model/json.js';
import { enlist } from '../emitter.js';
import type { Extension, ExtensionContext, Panels } from '../interfaces.js';
import type { EditorParts } from '../parts.js';
import { installFaces } from './install-faces.js';
import type { Running } from './running.js';
import { translateDefinition } from './translator.js';

function installDefinitions({ contributes = {} }: Extension, context: ExtensionContext, alive: AbortSignal): void {
  const { definitions = [], categories = [] } = contributes;
  if (definitions.length === 0) return;
  let current: unknown;
  let remove = (): void => {};
  const define = (): void => {
    const translated = definitions.map((definition) => ({
      color: categories.find(({ id }) => id === definition.category)?.color,
      ...translateDefinition(definition, context.t),
    }));
    if (sameJson(translated, current)) return;
    current = translated;
    const old = remove;
    const undefine = context.editor.program.define(translated);
    // The program of a destroyed editor can still be read, so it keeps its definitions.
    remove = context.own(() => alive.aborted || undefine());
    old();
  };
  define();
  context.on('options', define);
  context.on('extensions', define);
}

/** Puts in place what works without being asked for: definitions, rules, overlays and open panels. */
export async function install(
  manifest: Extension,
  context: ExtensionContext,
  { workspace, events, signal }: Pick<EditorParts, 'workspace' | 'events' | 'signal'>,
  registry: Running,
  panels: Panels,
): Promise<void> {
  installDefinitions(manifest, context, signal);
  installFaces(manifest, context, { workspace, events, signal }, registry);
  const { rules = [], overlays = [], panels: declared = [] } = manifest.contributes ?? {};
  const opening = declared.filter(({ open }) => open).map(({ id }) => panels.open(id));
  const loaded = (manifest.eager || rules.length + overlays.length > 0) && (await registry.code(manifest.id));
  if (loaded) {
    const { code } = loaded;
    for (const { id } of rules) context.own(workspace.program.addRule(context.guard(code.rules![id]!)));
    for (const { id, behind } of overlays) {
      const layer = (behind ? workspace.scene.behind : workspace.scene.inFront).addChild(new Container());
      workspace.owners.set(layer, (error) => registry.fail(manifest.id, error));
      context.own(() => layer.destroy({ children: true }));
      const draw = context.guard(code.overlays![id]!(loaded.context, layer));
      context.own(
        enlist(
          workspace.after,
          () => void draw(),
          () => workspace.requestFrame(),
        ),
      );
    }
  }
  await Promise.all(opening);
}
