import { drawWell, TEXT_FACE } from '../../layout/field-faces.js';
import type { FieldFace, FieldFaces } from '../../model/brick-types.js';
import type { Program } from '../../model/program.js';
import type { Extension, ExtensionContext } from '../interfaces.js';
import type { EditorParts } from '../parts.js';
import type { Running } from './running.js';

/** The faces of each running extension, in the order in which they started. */
const tables = new WeakMap<Program, Map<string, FieldFaces>>();

/** A face that gives way to text once it has thrown. */
function guarded(face: FieldFace, fail: (error: unknown) => void): FieldFace {
  let broken = false;
  const attempt = <Result>(act: () => Result): Result | undefined => {
    try {
      return broken ? undefined : act();
    } catch (error) {
      broken = true;
      // Switching off reshapes bricks, which must not happen in the middle of measuring or painting them.
      queueMicrotask(() => fail(error));
      return undefined;
    }
  };
  return {
    bare: face.bare,
    suits: (shown) => attempt(() => !face.suits || Boolean(face.suits(shown))) ?? false,
    size: (shown, measure) =>
      attempt(() => {
        const { width, height } = face.size(shown, measure);
        if (width >= 0 && height >= 0) return { width, height };
        throw new Error(`Its face gave the size ${width} by ${height}.`);
      }) ?? TEXT_FACE.size(shown, measure),
    draw(surface, shown, place, color) {
      attempt(() => face.draw(surface, shown, place, color));
      if (!broken) return;
      drawWell(surface, shown, place, color);
      TEXT_FACE.draw(surface, shown, place, color);
    },
  };
}

/** Gives fields an extension's faces. Until one of them is needed, the code stays unloaded. */
export function installFaces(
  { id: extension, contributes }: Extension,
  context: ExtensionContext,
  { workspace: { program, awaited }, events, signal: alive }: Pick<EditorParts, 'workspace' | 'events' | 'signal'>,
  registry: Running,
): void {
  const named = contributes?.fieldFaces ?? [];
  if (named.length === 0) return;
  const all = tables.get(program) ?? new Map<string, FieldFaces>();
  tables.set(program, all);

  const isTaken = (id: string): boolean =>
    registry.contributions('fieldEditors').some(({ item }) => item.id === id && !item.fallback);
  const freeIds = (): string[] => named.filter(({ id, fallback }) => !(fallback && isTaken(id))).map(({ id }) => id);
  let inUse: ((id: string) => FieldFace) | undefined;
  const use = (faceFor: typeof inUse): void => {
    inUse = faceFor;
    if (faceFor) all.set(extension, Object.fromEntries(freeIds().map((id) => [id, faceFor(id)])));
    else all.delete(extension);
    program.host.fieldFaces = Object.fromEntries([...all.values()].flatMap((faces) => Object.entries(faces)));
    program.tree.renewFaces();
    events.emit('faces', {});
  };
  const load = async (): Promise<void> => {
    // The asking comes in the middle of a layout, and loading runs the extension's code.
    await Promise.resolve();
    const loaded = await registry.code(extension);
    if (!loaded || context.signal.aborted) return;
    use((id) => guarded(loaded.code.fieldFaces![id]!, (error) => registry.fail(extension, error)));
  };
  let asked = false;
  const standIn: FieldFace = {
    ...TEXT_FACE,
    suits() {
      if (asked) return false;
      asked = true;
      const loading: Promise<unknown> = Promise.resolve(context.guard(load)()).then(() => awaited.delete(loading));
      awaited.add(loading);
      return false;
    },
  };
  use(() => standIn);
  context.on('extensions', () => {
    if (freeIds().length !== Object.keys(all.get(extension) ?? {}).length) use(inUse);
  });
  context.own(() => alive.aborted || use(undefined));
}
