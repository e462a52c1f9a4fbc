import { valueText, type Brick, type ExtensionContext, type Program, type Target } from '../../editor/api.js';
import { wordsOf } from '../shared/words.js';
import { isEnd, itemAt, type Stop } from './tour.js';

type Translate = ExtensionContext['t'];

function describeOff({ suspended, disabled }: Brick, t: Translate): string | false {
  if (suspended === 'outside') return t('switched off, as it does not work here');
  return suspended ? t('switched off, as its definition is disabled') : disabled && t('disabled');
}

/** Such as `repeat 4, contains 3 bricks, 2 of 5`. */
export function describeBrick(brick: Brick, program: Program, t: Translate): string {
  const nests = brick.slots.filter(({ kind }) => kind === 'nest');
  const count = nests.reduce((sum, { name }) => sum + brick.nest(name).length, 0);
  return [
    wordsOf(brick, t),
    nests.length > 0 && t('contains {count} bricks', { count }),
    brick.folded && t('folded'),
    describeOff(brick, t),
    program.checkAction('move', brick.id) && t('cannot be moved'),
    program.checkAction('edit', brick.id) && t('cannot be changed'),
    // The answer costs all that is inside the brick.
    count < 100 && program.checkAction('delete', brick.id) && t('cannot be deleted'),
    brick.comment && t('comment: {text}', { text: brick.comment.slice(0, 200) }),
    brick.kind === 'statement'
      ? t('{index} of {count}', { index: brick.index + 1, count: brick.siblings.length })
      : t('value'),
  ]
    .filter(Boolean)
    .join(', ');
}

export function describeTarget(target: Target, program: Program, t: Translate): string {
  const words = (id: string): string => wordsOf(program.get(id)!, t);
  if ('after' in target) return t('below {brick}', { brick: words(target.after) });
  if ('before' in target) return t('above {brick}', { brick: words(target.before) });
  if ('around' in target) return t('around {brick}', { brick: words(target.around) });
  const slot = program.get(target.parent)!.slots.find(({ name }) => name === target.slot)!;
  return t('in {slot} of {brick}', { slot: slot.label ?? slot.name, brick: words(target.parent) });
}

export function describeStop(stop: Stop, program: Program, t: Translate): string {
  const { brick } = stop;
  const item = itemAt(stop);
  if (item?.kind === 'field') {
    const value =
      item.input === 'image'
        ? t('picture')
        : valueText(item, brick.field(item.name), brick).slice(0, 200) || t('blank');
    return t('{value}, field {name}', { value, name: brick.shadow ? (brick.slot ?? item.name) : item.name });
  }
  if (item?.kind === 'stepper')
    return t('{name}, {count}, Enter adds and Delete removes', { name: item.text || item.name, count: item.count });
  if (item?.kind === 'button') return t('{name}, button', { name: item.text });
  if (item?.kind === 'parameter') return t('{name}, parameter, Enter picks up a copy', { name: item.text });
  if (item && 'name' in item) return describeTarget({ parent: brick.id, slot: item.name }, program, t);
  return isEnd(stop) ? describeTarget({ after: brick.id }, program, t) : describeBrick(brick, program, t);
}
