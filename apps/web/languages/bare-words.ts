import { type ESTree, parseSync, Visitor } from 'vite';

const WORDED_ATTRIBUTES = ['label', 'title', 'hint', 'placeholder', 'alt', 'aria-label'];

/** Names and example values, which are the same in every language. */
const UNTRANSLATED =
  /\b(Fieldproof|WhatsApp|SMS|URL|HTTP|CSV|GeoJSON)\b|https:\/\/\S*|erp: 4711|X-Api-Key: value/g;

/** The texts that an expression can show as they are written. What a call returns is its own. */
function textsOf(node: ESTree.Node | null): { text: string; start: number }[] {
  switch (node?.type) {
    case 'JSXText':
    case 'Literal':
      return typeof node.value === 'string' ? [{ text: node.value, start: node.start }] : [];
    case 'TemplateLiteral':
      return [
        ...node.quasis.map(({ value, start }) => ({ text: value.raw, start })),
        ...node.expressions.flatMap(textsOf),
      ];
    case 'JSXExpressionContainer':
    case 'ParenthesizedExpression':
      return textsOf(node.expression);
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].flatMap(textsOf);
    case 'LogicalExpression':
      return [node.left, node.right].flatMap(textsOf);
    case 'BinaryExpression':
      return node.operator === '+' ? [node.left, node.right].flatMap(textsOf) : [];
    default:
      return [];
  }
}

/** Each place where a screen shows words that do not go through `t` or `rich`. */
export function bareWordsIn(file: string, source: string): string[] {
  const shown: (ESTree.Node | null)[] = [];
  const { program, errors } = parseSync(file, source);
  if (errors.length > 0) throw new Error(`${file} does not parse.`);

  new Visitor({
    JSXElement: ({ children }) => void shown.push(...children),
    JSXFragment: ({ children }) => void shown.push(...children),
    JSXAttribute({ name, value }) {
      if (name.type === 'JSXIdentifier' && WORDED_ATTRIBUTES.includes(name.name)) shown.push(value);
    },
  }).visit(program);

  return shown
    .flatMap(textsOf)
    .filter(({ text }) => /\p{L}/u.test(text.replace(UNTRANSLATED, '').replace(/&\w+;/g, '')))
    .map(({ text, start }) => {
      const line = source.slice(0, start).split('\n').length;

      return `${file}:${line} ${text.trim().replace(/\s+/g, ' ')}`;
    });
}
