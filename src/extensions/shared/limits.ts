import type { ExtensionContext, Program } from '../../editor/api.js';
import { h } from './elements.js';
import { definitionWords } from './words.js';

/** What the limits leave for some new bricks. */
export interface Room {
  readonly fits: boolean;
  /** How many more times they can be added. Undefined unless one of their types has a limit. */
  readonly left: number | undefined;
}

export const hasLimits = ({ limits }: Program): boolean => limits.bricks !== undefined || limits.types !== undefined;

export function roomFor(program: Program, types: readonly string[]): Room {
  if (!hasLimits(program)) return { fits: true, left: undefined };
  const limits = program.limits.types ?? {};
  const limited = [...new Set(types)].filter((type) => Object.hasOwn(limits, type) && Number.isFinite(limits[type]));
  const times = limited.map((type) => program.remaining(type) / types.filter((each) => each === type).length);
  const left = Math.floor(Math.min(program.remaining() / types.length || 0, ...times));
  return { fits: left > 0 || types.length === 0, left: limited.length > 0 ? left : undefined };
}

/** Shows how many bricks are left in all, and speaks that and what is left of a type whenever it changes. */
export class Remaining {
  readonly shown = h('p', { className: 'remaining', hidden: true });
  /** A region of its own, so that it does not cut short the news of the edit. */
  readonly spoken = h('div', { className: 'spoken', role: 'status' });
  private said: readonly string[] = [];

  constructor(private readonly context: ExtensionContext) {}

  update(): void {
    const { editor, t } = this.context;
    const { program } = editor;
    const count = program.remaining();
    const total = Number.isFinite(count) ? t('{count} bricks left', { count }) : '';
    Object.assign(this.shown, { textContent: total, hidden: total === '' });
    this.shown.dataset.count = String(count);
    const definitions = program.limits.types ? program.definitions : [];
    const titleOf = (type: string): string => {
      const definition = definitions.find((each) => each.type === type);
      return definition ? definitionWords(definition, this.context.t) : type;
    };
    const byType = Object.keys(program.limits.types ?? {})
      .filter((type) => program.remaining(type) < count)
      .map((type) => `${titleOf(type)}: ${t('{count} left', { count: program.remaining(type) })}`);
    const lines = [total, ...byType].filter(Boolean);
    const news = lines.filter((line) => !this.said.includes(line));
    if (news.length > 0 || lines.length === 0) this.spoken.textContent = news.join('. ');
    this.said = lines;
  }
}
