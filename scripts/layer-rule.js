import { dirname, relative, resolve, sep } from 'node:path';

const SOURCE = resolve(import.meta.dirname, '../src');
const CORE = ['layout', 'geometry', 'model'];

/** What each folder or file directly in src/ may import, beside itself. The entries `index` and `element` may import anything. */
const MAY_IMPORT = new Map([
  ['model', []],
  ['geometry', ['model']],
  ['layout', ['geometry', 'model']],
  ['core', CORE],
  ['formats', CORE],
  ['cli', ['formats', ...CORE]],
  ['stage', CORE],
  ['scene', ['stage', ...CORE]],
  ['interaction', ['scene', 'stage', ...CORE]],
  ['editor', ['interaction', 'scene', 'stage', 'formats', ...CORE]],
  ['extensions', ['editor']],
  ['blockly', ['index']],
]);

const WITHOUT_PIXI = new Set([...CORE, 'core', 'formats', 'cli']);

function layerOf(path) {
  return relative(SOURCE, path)
    .split(sep)[0]
    .replace(/\.[jt]s$/, '');
}

/** The folder of src/extensions/ that holds a file. Undefined for any other file. */
function extensionOf(path) {
  const [layer, folder, file] = relative(SOURCE, path).split(sep);
  return layer === 'extensions' && file ? folder : undefined;
}

function reachesOtherExtension(file, imported) {
  const from = extensionOf(file);
  return from !== undefined && layerOf(imported) === 'extensions' && ![from, 'shared'].includes(extensionOf(imported));
}

/** The id of the message that refuses this import, if there is one. */
function refusal(file, specifier) {
  const layer = layerOf(file);
  if (/^pixi-masonry(\/|$)/.test(specifier)) return 'ownPackage';
  if (/^(pixi\.js(\/|$)|@pixi\/)/.test(specifier)) return WITHOUT_PIXI.has(layer) ? 'pixi' : undefined;
  if (!specifier.startsWith('.') || layer === 'index' || layer === 'element') return undefined;
  if (!MAY_IMPORT.has(layer)) return 'unknownLayer';
  if (reachesOtherExtension(file, resolve(dirname(file), specifier))) return 'otherExtension';
  const target = layerOf(resolve(dirname(file), specifier));
  return target === layer || MAY_IMPORT.get(layer).includes(target) ? undefined : 'wrongWay';
}

/** An ESLint rule that keeps imports running one way. `no-restricted-imports` would miss `import()`. */
export const layerRule = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      wrongWay: '"{{specifier}}" is out of reach: {{layer}} may import only from {{allowed}}.',
      otherExtension: 'No extension imports another. Put what they share on the context or in extensions/shared.',
      pixi: '{{layer}} runs in Node and in a Worker, so it may not import Pixi.',
      ownPackage: 'Inside src/, import by relative path, so that the layer can be checked.',
      unknownLayer: '{{layer}} is not a layer. Add it to scripts/layer-rule.js.',
      computed: 'Import a literal path, so that the layer can be checked.',
    },
  },
  create(context) {
    const layer = layerOf(context.filename);
    const allowed = [layer, ...(MAY_IMPORT.get(layer) ?? [])].join(', ');
    const check = ({ source }) => {
      if (!source) return;
      const specifier = source.value;
      const messageId = typeof specifier === 'string' ? refusal(context.filename, specifier) : 'computed';
      if (messageId) context.report({ node: source, messageId, data: { layer, specifier, allowed } });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    };
  },
};
