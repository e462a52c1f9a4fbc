/** A brick with all that is in it. */
export interface Recipe {
  readonly type: string;
  readonly value?: string | number;
  readonly args: readonly Recipe[];
  readonly body: readonly Recipe[];
}

const literal = (type: string, value: string | number): Recipe => ({ type, value, args: [], body: [] });
const unquote = (token: string): string => token.replace(/^'|'$/g, '');

function shorthand(token: string): Recipe | undefined {
  if (/^['$]/.test(token)) return literal('text', unquote(token));
  const [left = '', right] = token.split(/[/@]/);
  if (right === undefined) return Number.isNaN(Number(token)) ? undefined : literal('number', Number(token));
  const second = literal('number', Number(right));
  if (token.includes('@')) return { type: 'pitch', args: [literal('solfege', left), second], body: [] };
  return { type: 'divide', args: [literal('number', Number(left)), second], body: [] };
}

/**
 * Reads statements such as `type:value(argument, argument)[statement statement]`. `4` is a number, `'a'` a text, `1/4`
 * a division and `sol@4` a pitch.
 */
export function parseRecipes(text: string): Recipe[] {
  const tokens = [...(text.match(/'[^']*'|[()[\]:]|[^\s,()[\]:]+/g) ?? [])];
  const skip = (token: string): boolean => tokens[0] === token && tokens.shift() !== undefined;
  const until = (end: string): Recipe[] => {
    const recipes: Recipe[] = [];
    while (tokens.length > 0 && !skip(end)) recipes.push(one(tokens.shift()!));
    return recipes;
  };
  const one = (type: string): Recipe =>
    shorthand(type) ?? {
      type,
      value: skip(':') ? unquote(tokens.shift()!) : undefined,
      args: skip('(') ? until(')') : [],
      body: skip('[') ? until(']') : [],
    };
  return until('');
}

/** The recipes, and all that are inside them. */
export function flatten(recipes: readonly Recipe[]): Recipe[] {
  return recipes.flatMap((recipe) => [recipe, ...flatten([...recipe.args, ...recipe.body])]);
}
