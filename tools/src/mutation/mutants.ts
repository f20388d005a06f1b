import { type AnyNode, type Literal, parse } from 'acorn';

/** One small change to a module's text. */
export interface Mutant {
  start: number;
  end: number;
  replacement: string;
  /** The change in a few words. */
  description: string;
}

type Change = Pick<Mutant, 'replacement' | 'description'> & { node: AnyNode };

const SWAPS: Record<string, string[]> = {
  '<': ['<=', '>='],
  '<=': ['<', '>'],
  '>': ['>=', '<='],
  '>=': ['>', '<'],
  '===': ['!=='],
  '!==': ['==='],
  '==': ['!='],
  '!=': ['=='],
  '&&': ['||'],
  '||': ['&&'],
  '??': ['&&'],
  '+': ['-'],
  '-': ['+'],
  '*': ['/'],
  '/': ['*'],
  '%': ['*'],
  '&': ['|'],
  '|': ['&'],
  '^': ['|'],
  '<<': ['>>'],
  '>>': ['<<'],
  '>>>': ['<<'],
  '+=': ['-='],
  '-=': ['+='],
  '*=': ['/='],
  '|=': ['&='],
  '&=': ['|='],
  '^=': ['|='],
};

// The error functions of core, each with the range of its arguments that are not just words for the message.
const ERROR_CALLS = new Map([
  ['fail', [0, 1]],
  ['failType', [0, 0]],
  ['failArgument', [0, 0]],
  ['checkLimit', [2, 4]],
]);

export function parseModule(source: string): ReturnType<typeof parse> {
  return parse(source, { ecmaVersion: 'latest', sourceType: 'module' });
}

export function isNode(value: unknown): value is AnyNode {
  return typeof (value as Partial<AnyNode> | null)?.type === 'string';
}

/** The children that hold rules. Cases check an error's code and never its wording, so wording is no rule. */
function childrenOf(node: AnyNode): AnyNode[] {
  if (node.type === 'ImportDeclaration' || ('source' in node && node.source)) return [];
  if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier' && node.id.name === 'fn') return [];
  if (node.type === 'CallExpression' && node.callee.type === 'Identifier' && ERROR_CALLS.has(node.callee.name)) {
    return node.arguments.slice(...(ERROR_CALLS.get(node.callee.name) ?? []));
  }
  return Object.values(node).flat().filter(isNode);
}

function mutateLiteral({ value }: Literal, labels: ReadonlySet<string>): string | undefined {
  if (typeof value === 'boolean') return String(!value);
  if (typeof value === 'number') return value + 1 === value ? '0' : String(value + 1);
  if (typeof value === 'bigint') return `${value + 1n}n`;
  if (typeof value !== 'string' || labels.has(value)) return undefined;
  return value === '' ? "'x'" : "''";
}

function changesAt(node: AnyNode, source: string, labels: ReadonlySet<string>): Change[] {
  const textOf = ({ start, end }: AnyNode): string => source.slice(start, end);
  const change = (replacement: string, description: string, target = node): Change => ({
    node: target,
    replacement,
    description: `${textOf(target).replace(/\s+/g, ' ').slice(0, 70)}  →  ${description}`,
  });
  switch (node.type) {
    case 'BinaryExpression':
    case 'LogicalExpression':
    case 'AssignmentExpression':
      // The brackets keep the expression's shape where the new operator binds differently.
      return (SWAPS[node.operator] ?? []).map((operator) =>
        change(`((${textOf(node.left)}) ${operator} (${textOf(node.right)}))`, `${operator} for ${node.operator}`),
      );
    case 'UpdateExpression': {
      const opposite = node.operator === '++' ? '--' : '++';
      return [change(` ${textOf(node).replace(node.operator, opposite)} `, `${opposite} for ${node.operator}`)];
    }
    case 'UnaryExpression':
      return '!-~'.includes(node.operator) ? [change(`(${textOf(node.argument)})`, `no ${node.operator}`)] : [];
    case 'IfStatement':
    case 'ConditionalExpression':
      return ['true', 'false'].map((constant) => change(constant, constant, node.test));
    case 'ExpressionStatement':
      return [change(';', 'removed')];
    case 'Literal': {
      const replacement = mutateLiteral(node, labels);
      return replacement === undefined ? [] : [change(replacement, replacement)];
    }
    default:
      return [];
  }
}

/** Every mutant of a module. `labels` are the strings that only name a function in error messages. */
export function findMutants(source: string, labels: ReadonlySet<string>): Mutant[] {
  const visit = (node: AnyNode): Change[] => [...changesAt(node, source, labels), ...childrenOf(node).flatMap(visit)];
  return visit(parseModule(source)).map(({ node: { start, end }, ...change }) => ({ start, end, ...change }));
}

export function applyMutant(source: string, { start, end, replacement }: Mutant): string {
  return source.slice(0, start) + replacement + source.slice(end);
}
