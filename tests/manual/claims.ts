import ts from 'typescript';
import { findComments, lineAt } from './comments.js';

/** What a result comment says of the expression before it. */
export interface Claim {
  expression: ts.Expression;
  /** Counting from 0 within the example. */
  line: number;
  expected: { literal: string } | { errorCode: string };
}

/** A fault in an example, at a `line` that counts from 0 within it. */
export class ExampleError extends Error {
  readonly line: number;

  constructor(line: number, message: string) {
    super(message);
    this.line = line;
  }
}

const WORDS = ['true', 'false', 'null', 'undefined', 'NaN', 'Infinity'];

function isLiteral(node: ts.Node): boolean {
  if (ts.isArrayLiteralExpression(node)) return node.elements.every(isLiteral);
  if (ts.isObjectLiteralExpression(node)) {
    return node.properties.every((property) => ts.isPropertyAssignment(property) && isLiteral(property.initializer));
  }
  if (ts.isPrefixUnaryExpression(node)) return node.operator === ts.SyntaxKind.MinusToken && isLiteral(node.operand);
  return ts.isLiteralExpression(node) || WORDS.includes(node.getText());
}

function readExpected(comment: string): Claim['expected'] | undefined {
  const errorCode = /^throws (\w+)$/.exec(comment)?.[1];
  if (errorCode) return { errorCode };
  const [statement] = ts.createSourceFile('result.ts', `(${comment})`, ts.ScriptTarget.Latest, true).statements;
  if (!statement || !ts.isExpressionStatement(statement)) return undefined;
  if (!ts.isParenthesizedExpression(statement.expression)) return undefined;
  const value = statement.expression.expression;
  return value.getText() === comment && isLiteral(value) ? { literal: comment } : undefined;
}

function expressionsByEnd(file: ts.SourceFile): Map<number, ts.Expression> {
  const expressions = new Map<number, ts.Expression>();
  const visit = (node: ts.Node): void => {
    const isOneLine = lineAt(file, node.getStart()) === lineAt(file, node.end);
    if (isOneLine && ts.isExpressionStatement(node)) expressions.set(node.end, node.expression);
    node.forEachChild(visit);
  };
  visit(file);
  return expressions;
}

/** Reads the result comments. One that could be taken for a result but would go unchecked is an error. */
export function readClaims(file: ts.SourceFile): Claim[] {
  const expressions = expressionsByEnd(file);
  return findComments(file).flatMap(({ pos, end, kind }): Claim[] => {
    const line = lineAt(file, pos);
    const comment = file.text.slice(pos + 2, kind === ts.SyntaxKind.MultiLineCommentTrivia ? end - 2 : end).trim();
    const expected = readExpected(comment);
    const before = file.text.slice(0, pos);
    if (/(^|\n)[ \t]*$/.test(before)) {
      if (!expected && !/^(=>|->|→)/.test(comment)) return [];
      throw new ExampleError(line, 'a result goes on the line of its expression');
    }
    if (!expected) throw new ExampleError(line, `"${comment}" is neither a literal nor "throws CODE"`);
    const expression = expressions.get(before.trimEnd().length);
    if (!expression) throw new ExampleError(line, 'a result must follow a one-line expression statement');
    return [{ expression, line, expected }];
  });
}
