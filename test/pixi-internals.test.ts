// Keeps the list of Pixi's internals equal to what the source uses.
import { resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { MEMBERS, PARTS } from './pixi-internals.js';

const ROOT = resolve(import.meta.dirname, '..');

/** These classes are machinery, though their members are marked public. */
const MACHINERY = /\/(RenderGroup|SystemRunner|\w*Pipe|\w*Batcher)\.d\.ts$/;

function isPixiInternal(declaration: ts.Declaration): boolean {
  const { fileName } = declaration.getSourceFile();
  if (!fileName.includes('/node_modules/pixi.js/')) return false;
  if (MACHINERY.test(fileName)) return true;
  if (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier) return true;
  return ts.getJSDocTags(declaration).some(({ tagName }) => /^(internal|ignore|private)$/.test(tagName.text));
}

/** The members that a node names, each with the type that it looks for them in, where that is known. */
function membersNamed(node: ts.Node, checker: ts.TypeChecker): [string, ts.Type?][] {
  const typeOf = (each: ts.Node) => checker.getTypeAtLocation(each).getNonNullableType();
  const texts = (each: ts.Node) => {
    const type = typeOf(each);
    return (type.isUnion() ? type.types : [type]).flatMap((one) => (one.isStringLiteral() ? one.value : []));
  };
  if (ts.isPropertyAccessExpression(node)) return [[node.name.text, typeOf(node.expression)]];
  if (ts.isElementAccessExpression(node))
    return texts(node.argumentExpression).map((name) => [name, typeOf(node.expression)]);
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
    // A cast hides the true type.
    let value = (node.parent.parent as ts.VariableDeclaration).initializer;
    while (value && ts.isAsExpression(value)) value = value.expression;
    return [[(node.propertyName ?? node.name).getText(), typeOf(value ?? node.parent)]];
  }
  if (ts.isClassElement(node) && node.name && ts.isClassLike(node.parent)) {
    const base = node.parent.heritageClauses?.[0].types[0];
    return [[node.name.getText(), base && typeOf(base)]];
  }
  if (ts.isObjectLiteralElementLike(node) && node.name) return [[node.name.getText()]];
  return ts.isStringLiteral(node) ? [[node.text]] : [];
}

/** Systems and pipes are named in a constant `…_SYSTEMS`, in an object `systems`, or on `renderPipes`. */
function partsNamed(node: ts.Node): string[] {
  if (ts.isPropertyAccessExpression(node) && /\brenderPipes$/.test(node.expression.getText()))
    return node.name.text in Array.prototype ? [] : [node.name.text];
  if (ts.isPropertyAssignment(node) && /(^systems|renderPipes)$/.test(node.parent.parent.getChildAt(0).getText()))
    return [node.name.getText()];
  const constant = ts.isStringLiteral(node) && ts.findAncestor(node, ts.isVariableDeclaration);
  return constant && /_(SYSTEMS|PIPES)$/.test(constant.name.getText()) ? [node.text] : [];
}

test('the list of internals holds all that the source uses, and no more', () => {
  const { config } = ts.readConfigFile(resolve(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent({ ...config, include: ['src'] }, ts.sys, ROOT);
  const files = fileNames.filter(
    (name) => /\/src\/(stage|scene)\//.test(name) || ts.sys.readFile(name)!.includes("from 'pixi.js'"),
  );
  const program = ts.createProgram(files, options);
  const checker = program.getTypeChecker();
  const [members, parts] = [new Set<string>(), new Set<string>()];
  const visit = (node: ts.Node): void => {
    for (const [name, owner] of membersNamed(node, checker))
      if (/^_[a-z]/i.test(name) || owner?.getProperty(name)?.declarations?.some(isPixiInternal)) members.add(name);
    for (const name of partsNamed(node)) parts.add(name);
    ts.forEachChild(node, visit);
  };
  for (const name of files) visit(program.getSourceFile(name)!);

  const sorted = (names: Iterable<string>) => [...new Set(names)].sort();
  expect({ members: sorted(members), parts: sorted(parts) }).toEqual({
    members: sorted(Object.values(MEMBERS).flat()),
    parts: sorted(PARTS),
  });
});
