// Finds the browser's APIs in code. Types tell whose member a name is, which no search of the text can.
import ts from 'typescript';
import { entryOf, lackingNames, type Use } from './support.js';

/** Working out a type is the slow part, so it is done only for a name that is too new somewhere. */
const SUSPECTS = new Set([
  ...[...lackingNames('api', 4), ...lackingNames('javascript.builtins', 4)].map((name) =>
    name.replace(/_static$|^options_|_parameter$/g, '').replace(/^(.*)_event$/, 'on$1'),
  ),
  ...lackingNames('css.properties', 1).map((name) => name.replace(/-./g, (pair) => pair[1]!.toUpperCase())),
]);

const isKnown = (feature: string): boolean => entryOf(feature)?.__compat !== undefined;

/** The features that a member of one of TypeScript's types may be in the data. */
function spellings(owner: string, member: string, isStatic: boolean): string[] {
  const builtIn = owner
    .replace(/^Readonly|Constructor$/g, '')
    .replace(/^\w*Iterator\w*$/, 'Iterator')
    .replace(/^(Big)?(Uint|Int|Float)\d+(Clamped)?Array$/, 'TypedArray');
  return [
    ...(isStatic ? [`api.${owner}.${member}_static`] : []),
    `api.${owner}.${member.replace(/^on([a-z]+)$/, '$1_event')}`,
    `javascript.builtins.${owner.replace(/Constructor$/, '')}.${member}`,
    `javascript.builtins.${builtIn}.${member}`,
    `javascript.builtins.Intl.${builtIn}.${member}`,
  ];
}

function globalSpellings(name: string): string[] {
  return [`api.${name}`, `api.Window.${name}`, `javascript.builtins.${name}`];
}

class ApiFinder {
  private readonly checker: ts.TypeChecker;

  constructor(private readonly program: ts.Program) {
    this.checker = program.getTypeChecker();
  }

  /** The features that one node needs, without those of its children. */
  featuresOf(node: ts.Node): string[] {
    if (ts.isPropertyAccessExpression(node)) return this.memberOf(node.expression, node.name.text);
    if (ts.isElementAccessExpression(node) && ts.isStringLiteral(node.argumentExpression))
      return this.memberOf(node.expression, node.argumentExpression.text);
    if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent))
      return this.memberOf(node.parent, (node.propertyName ?? node.name).getText());
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) return this.call(node);
    if (ts.isObjectLiteralExpression(node)) return this.literal(node);
    // The bundler, which finds the other new syntax, passes this over.
    if (ts.isRegularExpressionLiteral(node) && /(?<!\\)\(\?[ims-]+:/.test(node.text))
      return ['javascript.regular_expressions.modifier'];
    return ts.isIdentifier(node) && SUSPECTS.has(node.text) ? this.global(node) : [];
  }

  private declarationOf(symbol: ts.Symbol | undefined): ts.Declaration | undefined {
    return symbol?.declarations?.find((each) => this.program.isSourceFileDefaultLibrary(each.getSourceFile()));
  }

  private global(name: ts.Identifier): string[] {
    const feature = globalSpellings(name.text).find(isKnown);
    const isMember = (name.parent as ts.NamedDeclaration).name === name;
    return feature && !isMember && this.declarationOf(this.checker.getSymbolAtLocation(name)) ? [feature] : [];
  }

  private alternatives(type: ts.Type): ts.Type[] {
    const whole = this.checker.getApparentType(type.getNonNullableType());
    return whole.isUnion() ? whole.types.map((each) => this.checker.getApparentType(each)) : [whole];
  }

  /** The type's name and those of its bases. TypeScript declares much in mixins, which the data does not have. */
  private lineage(type: ts.Type): string[] {
    if (type.isIntersection()) return type.types.flatMap((each) => this.lineage(each));
    const { symbol } = type;
    if (!symbol) return [];
    const declared = this.checker.getDeclaredTypeOfSymbol(symbol);
    return [symbol.name, ...(declared.getBaseTypes() ?? []).flatMap((base) => this.lineage(base))];
  }

  private memberOf(owner: ts.Node, name: string): string[] {
    return SUSPECTS.has(name) ? this.member(this.checker.getTypeAtLocation(owner), name) : [];
  }

  private member(type: ts.Type, name: string): string[] {
    return this.alternatives(type).flatMap((owner) => {
      const parent = this.declarationOf(owner.getProperty(name))?.parent;
      if (!parent) return [];
      if (ts.isSourceFile(parent) || ts.isVariableDeclarationList(parent))
        return globalSpellings(name).find(isKnown) ?? [];
      // `declare var AbortSignal: { any(): … }`, or `declare namespace CSS { … }`.
      const holder = ts.findAncestor(parent, (each) => ts.isVariableDeclaration(each) || ts.isModuleDeclaration(each));
      const declarer = (ts.isInterfaceDeclaration(parent) ? parent : holder)?.name.getText() ?? '';
      const owners = [...this.lineage(owner), declarer];
      if (owners.includes('CSSStyleDeclaration') && !isKnown(`api.CSSStyleDeclaration.${name}`))
        return `css.properties.${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
      const features = owners.flatMap((each) => spellings(each, name, !ts.isInterfaceDeclaration(parent)));
      return [...features, `api.${name}`].find(isKnown) ?? [];
    });
  }

  private callee(node: ts.Expression): string | undefined {
    if (ts.isIdentifier(node)) return this.global(node)[0];
    if (!ts.isPropertyAccessExpression(node)) return undefined;
    return this.member(this.checker.getTypeAtLocation(node.expression), node.name.text)[0];
  }

  /** A constructor, the options that a call is given, and the event that it listens to. */
  private call(node: ts.CallExpression | ts.NewExpression): string[] {
    const options = (node.arguments ?? []).flatMap(suspectKeys).map((key) => `options_${key}_parameter`);
    const callee = ts.isNewExpression(node) || options.length > 0 ? this.callee(node.expression) : undefined;
    const features: string[] = [];
    if (callee) {
      const called = ts.isNewExpression(node) ? `${callee}.${callee.split('.').at(-1)}` : callee;
      features.push(
        called,
        ...options.flatMap((option) => [`${called}.${option}`, `${called}.options_parameter.${option}`]),
      );
    }

    const [first, second] = node.arguments ?? [];
    const method = ts.isPropertyAccessExpression(node.expression) ? node.expression : undefined;
    const name = (method?.name ?? node.expression).getText();
    if (name === 'addEventListener' && method && first) features.push(...this.events(method.expression, first));
    // An extension's `context.listen(target, type, listener)`.
    if (name === 'listen' && first && second) features.push(...this.events(first, second));
    return features;
  }

  private events(target: ts.Expression, type: ts.Expression): string[] {
    const owners = this.alternatives(this.checker.getTypeAtLocation(target)).flatMap((each) => this.lineage(each));
    return this.textsOf(type).flatMap(
      (name) => owners.map((owner) => `api.${owner}.${name}_event`).find(isKnown) ?? [],
    );
  }

  /** The strings that an expression can be, also where it is the variable of a loop over a list. */
  private textsOf(node: ts.Expression): string[] {
    const loop = this.checker.getSymbolAtLocation(node)?.valueDeclaration?.parent?.parent;
    if (loop && ts.isForOfStatement(loop) && ts.isArrayLiteralExpression(loop.expression))
      return loop.expression.elements.flatMap((each) => this.textsOf(each));
    const type = this.checker.getTypeAtLocation(node);
    return (type.isUnion() ? type.types : [type]).flatMap((each) => (each.isStringLiteral() ? each.value : []));
  }

  /** Properties that are set through `Object.assign`, or through a parameter such as `Partial<HTMLElement>`. */
  private literal(node: ts.ObjectLiteralExpression): string[] {
    const { checker } = this;
    const { parent } = node;
    const keys = suspectKeys(node);
    if (keys.length === 0) return [];
    const isAssigned = ts.isCallExpression(parent) && parent.expression.getText() === 'Object.assign';
    const type = isAssigned ? checker.getTypeAtLocation(parent.arguments[0]!) : checker.getContextualType(node);
    if (!type) return [];
    let target = type.getNonNullableType();
    // Through `Partial`, `Omit` and their like.
    while (target.aliasTypeArguments?.[0]) target = target.aliasTypeArguments[0];
    return keys.flatMap((key) => this.member(target, key));
  }
}

function suspectKeys(node: ts.Expression): string[] {
  const keys = ts.isObjectLiteralExpression(node) ? node.properties.map(({ name }) => name?.getText() ?? '') : [];
  return keys.filter((key) => SUSPECTS.has(key));
}

export function apiUses(program: ts.Program, source: ts.SourceFile): Use[] {
  const finder = new ApiFinder(program);
  const uses: Use[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return;
    if (ts.isInterfaceDeclaration(node) || ts.isImportDeclaration(node)) return;
    for (const feature of finder.featuresOf(node)) {
      const place = ts.isPropertyAccessExpression(node) ? node.name : node;
      const { line } = source.getLineAndCharacterOfPosition(place.getStart());
      uses.push({ file: source.fileName, line: line + 1, feature });
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  return uses;
}
