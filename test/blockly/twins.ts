// One app in both editors, and the edits that a user can make in either.
import * as Blockly from 'blockly';
import { API_VERSION } from 'pixi-masonry';
import { onTestFinished } from 'vitest';
import { addHost } from '../driver.js';
import { openApp } from './app.js';

const MANUALLY_DISABLED = 'MANUALLY_DISABLED';
const NAMES = ['count', 'jump', 'x', 'i', 'other'];

const pick = <T>(list: readonly T[], number: number): T => list[number % list.length];

/** A saved block or workspace without ids and places, which are each editor's own. Variables go by name. */
function plain(saved: object, workspace: any) {
  return JSON.stringify(saved, (key, value) => {
    if (key === 'id') return workspace.getVariableMap().getVariableById(value)?.name;
    return key === 'x' || key === 'y' ? undefined : value;
  });
}

/** The stacks, in an order that depends only on what they hold. */
function stacksOf(workspace: any): { top: any; text: string }[] {
  return workspace
    .getTopBlocks(false)
    .map((top: any) => ({ top, text: plain(Blockly.serialization.blocks.save(top, { saveIds: false })!, workspace) }))
    .sort((a: any, b: any) => (a.text < b.text ? -1 : Number(a.text > b.text)));
}

function isParameter(variable: any) {
  const uses = Blockly.Variables.getVariableUsesById(variable.getWorkspace(), variable.getId());
  return uses.some(({ type }) => type.startsWith('procedures_'));
}

/** What must be the same in both. */
export function contentOf(workspace: any) {
  const { variables = [], blocks, ...rest } = Blockly.serialization.workspaces.save(workspace);
  return {
    ...rest,
    variables: variables.map(({ name }: any) => name).sort(),
    stacks: stacksOf(workspace).map(({ text }) => JSON.parse(text)),
  };
}

/** Drawing is not what is compared, and would take most of the time. */
function smallHost() {
  const host = addHost();
  Object.assign(host.style, { width: '200px', height: '120px', opacity: '0' });
  return host;
}

export async function openTwins(toolbox: { contents: any[] }) {
  let context: any;
  const start = (given: unknown) => void (context = given);
  const probe = { id: 'probe', version: '1.0.0', apiVersion: API_VERSION, eager: true, load: () => ({ start }) };
  const app = await openApp(Blockly, { toolbox }, { extensions: [probe] }, smallHost());
  const rendered: any = Blockly.inject(smallHost(), { toolbox, sounds: false, trashcan: false, media: 'data:,' });
  onTestFinished(() => rendered.dispose());
  const { workspace, editor } = app;
  const { program } = editor;
  const blocksOf = (each: any) => stacksOf(each).flatMap(({ top }) => top.getDescendants(true));

  /** Each edit picks by three numbers, makes itself in both editors, and says what it was. */
  function edits(a: number, b: number, c: number) {
    const [ours, theirs] = [blocksOf(workspace), blocksOf(rendered)];
    const twinOf = (id: string) => theirs[ours.findIndex((block) => block.id === id)];
    const all = ours.map(({ id }) => program.get(id)!);
    const real = all.filter(({ shadow }) => !shadow);
    const brick = pick(real, a);
    const block = brick && twinOf(brick.id);
    const alone = c % 3 === 0 && brick?.kind !== 'expression';
    const place = { x: 300 * (b % 7), y: 200 * (c % 11) };
    const both = (here: () => unknown, there: () => unknown) => {
      program.transact(here, { user: true });
      Blockly.Events.setGroup(true);
      there();
      Blockly.Events.setGroup(false);
    };

    const targetFor = (id: string, isAlone: boolean, suits: (target: any) => unknown = () => true) => {
      const nests = program.get(id)!.slots.filter(({ kind }) => kind === 'nest');
      const targets = real.flatMap((other) => [
        { after: other.id },
        { before: other.id },
        ...other.slots.map(({ name }) => ({ parent: other.id, slot: name })),
        ...nests.slice(0, 1).map(({ name }) => ({ around: other.id, slot: name })),
      ]);
      const allowed = (target: any) => !program.checkConnection(id, target, { alone: isAlone, user: true });
      return pick<any>(targets.filter(suits).filter(allowed), b);
    };
    /** What Blockly's drag does, once the stack has been picked up. */
    const drop = (first: any, target: any) => {
      const other = twinOf(target.after ?? target.before ?? target.parent ?? target.around);
      if (target.after) return other.nextConnection.connect(first.previousConnection);
      if (target.parent)
        return other.getInput(target.slot).connection.connect(first.outputConnection ?? first.previousConnection);
      const holder = other.previousConnection.targetConnection;
      holder?.connect(first.previousConnection);
      const below = target.around ? first.getInput(target.slot).connection : first.lastConnectionInStack(false);
      if (target.around || !holder) below.connect(other.previousConnection);
    };
    const connect = (suits?: (target: any) => unknown, from = real) => {
      const moved = pick(from, a);
      const isAlone = c % 3 === 0 && moved?.kind !== 'expression';
      const target = moved && targetFor(moved.id, isAlone, suits);
      if (!target) return undefined;
      const { type } = program.get(Object.values<string>(target)[0])!;
      both(
        () => program.connect(moved.id, target, { alone: isAlone }),
        () => {
          twinOf(moved.id).unplug(isAlone);
          drop(twinOf(moved.id), target);
        },
      );
      return `${moved.type} ${isAlone ? 'alone ' : ''}${Object.keys(target)[0]} ${type} ${target.slot ?? ''}`;
    };
    const values = real.filter(({ kind }) => kind === 'expression');
    const occupantOf = ({ parent, slot }: any) => parent && program.get(parent)!.nest(slot)[0];
    const onBrick = (here: (id: string) => unknown, there: () => unknown) => {
      if (brick) both(() => here(brick.id), there);
      return brick?.type;
    };
    const onVariables = (edit: (map: any, variable: any) => unknown) => {
      const name = pick(contentOf(workspace).variables, a);
      for (const each of [workspace, rendered]) {
        Blockly.Events.setGroup(true);
        edit(each.getVariableMap(), name && each.getVariableMap().getVariable(name));
        Blockly.Events.setGroup(false);
      }
      return `${name} ${pick(NAMES, b)}`;
    };

    return {
      async add() {
        const at = Math.max(0, (a % 5) - 2);
        const { custom, contents } = toolbox.contents[at];
        const listed = contents ?? rendered.getToolboxCategoryCallback(custom)(rendered);
        const items = listed.filter(({ kind }: any) => kind === 'block');
        const entries = (await context.fillCategory(`toolbox-${at}`)).filter(({ document }: any) => document);
        if (entries.length !== items.length) throw new Error(`The palette has ${entries.length} of ${items.length}.`);
        if (items.length === 0) return undefined;
        let target: object | undefined;
        both(
          () => {
            const { id } = program.insert(pick<any>(entries, b).document, place)[0].bricks[0];
            target = c % 2 ? targetFor(id, false) : undefined;
            if (target) program.connect(id, target as never);
          },
          () => {
            const flyout = rendered.getFlyout();
            flyout.show([pick(items, b)]);
            const state = Blockly.serialization.blocks.save(flyout.getWorkspace().getTopBlocks()[0], {
              saveIds: false,
            });
            const added = Blockly.serialization.blocks.append({ ...state!, ...place }, rendered, { recordUndo: true });
            flyout.hide();
            if (target) drop(added, target);
          },
        );
        return `${pick<any>(items, b).type} ${Object.keys(target ?? {})}`;
      },
      connect: () => connect(),
      insert: () => connect(({ after }) => after && program.get(after)!.next),
      displace: () => connect((target) => occupantOf(target)?.shadow === false, values),
      cover: () => connect((target) => occupantOf(target)?.shadow, values),
      detach: () =>
        onBrick(
          (id) => program.detach(id, { position: place, alone }),
          () => block.unplug(alone),
        ),
      delete: () =>
        onBrick(
          (id) => program.delete(id),
          () => block.checkAndDelete(),
        ),
      deleteWithAllBelow: () =>
        onBrick(
          (id) => program.delete(id, { below: true }),
          () => block.dispose(false),
        ),
      duplicate: () =>
        onBrick(
          (id) => program.insert(program.extract(id), { x: 40, y: 48 }),
          () => Blockly.clipboard.paste(block.toCopyData(), rendered),
        ),
      fold: () =>
        onBrick(
          (id) => program.update(id, { folded: !brick.folded }),
          () => block.setCollapsed(!block.isCollapsed()),
        ),
      disable() {
        // Blockly's menu leaves such a block alone.
        if (block && !block.isEnabled() && !block.hasDisabledReason(MANUALLY_DISABLED)) return undefined;
        return onBrick(
          (id) => program.update(id, { disabled: !brick.disabled }),
          () => block.setDisabledReason(block.isEnabled(), MANUALLY_DISABLED),
        );
      },
      comment() {
        const comment = pick([undefined, '', 'why'], b);
        return onBrick(
          (id) => program.update(id, { comment }),
          () => block.setCommentText(comment ?? null),
        );
      },
      field() {
        const fields = ours.flatMap((each) => [...each.getFields()].filter(({ name, EDITABLE }) => name && EDITABLE));
        const field = pick(fields, a);
        if (!field) return undefined;
        const { id, type } = field.getSourceBlock();
        const twin = twinOf(id).getField(field.name);
        const [here, there] = [field, twin].map((each) => {
          if (each instanceof Blockly.FieldVariable)
            return each
              .getSourceBlock()!
              .workspace.getVariableMap()
              .getVariable(pick(contentOf(workspace).variables, b))!
              .getId();
          if (each instanceof Blockly.FieldDropdown) return pick(each.getOptions(), b)[1];
          return each instanceof Blockly.FieldNumber ? b : pick(NAMES, b);
        });
        both(
          () => program.setField(id, field.name, here),
          () => twin.setValue(there),
        );
        return `${type} ${field.name} ${twin.getText()}`;
      },
      createVariable: () => onVariables((map) => map.createVariable(pick(NAMES, b))),
      // Blockly cannot undo the merging of a parameter with another variable, and its menu refuses to delete one.
      renameVariable: () =>
        onVariables((map, variable) => {
          const other = map.getVariable(pick(NAMES, b));
          if (variable && !(other && [variable, other].some(isParameter))) map.renameVariable(variable, pick(NAMES, b));
        }),
      deleteVariable: () =>
        onVariables((map, variable) => variable && !isParameter(variable) && map.deleteVariable(variable)),
    };
  }
  return { ...app, rendered, edits };
}
