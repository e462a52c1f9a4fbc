// Finds the interface's texts in the source.
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';

const SOURCE = resolve(import.meta.dirname, '../../src');
const KINDS = ['variable', 'list', 'message', 'procedure', 'parameter'];
/** Names of keys and values, which look like texts but are never shown as such. */
const CODE_WORDS = /^(Escape|Tab|Mod|Alt|Control|Meta|True|False|Infinity|Sprite1|[A-Z][a-z]+[A-Z]\w*)$|^\w+\+/;
/** The files of the model whose every sentence is a refusal that the user is told. */
const REFUSALS = /^model\/(connection|permissions|names\/(renaming|set-signature))\.ts$/;

export interface Texts {
  /** Those that need a translation. */
  readonly shown: string[];
  /** Every string, whatever it is for. */
  readonly written: string[];
}

/** The code of some layers, by its path from src/. The tables of texts are left out. */
export function sourcesOf(...layers: string[]): [path: string, code: string][] {
  return readdirSync(SOURCE, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => layers.includes(path.split('/')[0]!) && path.endsWith('.ts'))
    .filter((path) => !/\/locales\/|english\.ts$/.test(path))
    .map((path) => [path, readFileSync(resolve(SOURCE, path), 'utf8')]);
}

function nameOf(node: ts.Node): string {
  return node.getText().split('.').at(-1)!;
}

/** Whether the value is handed to a function that looks it up, perhaps as one of several choices. */
function isLookedUp(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isCallExpression(parent)) {
    const name = nameOf(parent.expression);
    return name === 'translate'
      ? parent.arguments[1] === node
      : /^(t|worded)$/.test(name) && parent.arguments[0] === node;
  }
  if (ts.isPropertyAssignment(parent)) return parent.initializer === node && nameOf(parent.name) === 'title';
  const isChoice =
    ts.isParenthesizedExpression(parent) ||
    (ts.isConditionalExpression(parent) && parent.condition !== node) ||
    (ts.isBinaryExpression(parent) && ['??', '||'].includes(parent.operatorToken.getText()));
  return isChoice && isLookedUp(parent);
}

/** Errors are for programmers, and English plural forms are texts already. */
function isExempt(node: ts.Node): boolean {
  const exempts = (outer: ts.Node): boolean =>
    (ts.isNewExpression(outer) && /Error$|Exception$/.test(nameOf(outer.expression))) ||
    (ts.isPropertyAssignment(outer) && nameOf(outer.name) === 'strings');
  return ts.findAncestor(node, exempts) !== undefined;
}

/** A template that varies only in a name's kind stands for a text for each kind. */
function spellingsOf(node: ts.Node): string[] {
  if (ts.isStringLiteralLike(node)) return [node.text];
  if (!ts.isTemplateExpression(node)) return [];
  const [span, ...others] = node.templateSpans;
  if (others.length > 0 || span!.expression.getText() !== 'kind') return [];
  return KINDS.map((kind) => node.head.text + kind + span!.literal.text);
}

/** In extensions and refusals, whatever reads as English counts, however it reaches `t`. */
export function textsIn(path: string, code: string): Texts {
  const texts: Texts = { shown: [], written: [] };
  const isWordy = path.startsWith('extensions/') || REFUSALS.test(path);
  const visit = (node: ts.Node): void => {
    for (const text of spellingsOf(node)) {
      texts.written.push(text);
      const readsAsEnglish = /^(“?\{\w+\}”?,? [a-z]|[A-Z][a-z]|A [a-z])/.test(text) && !CODE_WORDS.test(text);
      if (text !== '' && (isLookedUp(node) || (isWordy && readsAsEnglish && !isExempt(node)))) texts.shown.push(text);
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(path, code, ts.ScriptTarget.Latest, true));
  return texts;
}
