import ts from 'typescript';
import { type Claim, ExampleError } from './claims.js';
import { lineAt } from './comments.js';

/** The variable through which compiled code reports what each claim's expression did. */
export const CHECKER = '__checker';

function instrument(code: string, { expression, expected }: Claim, index: number): string {
  const source = code.slice(expression.getStart(), expression.end);
  const checked =
    'literal' in expected
      ? `${CHECKER}.gave(${index}, (${source}), (${expected.literal}))`
      : `try { (${source}); ${CHECKER}.returned(${index}); } catch (error) { ${CHECKER}.threw(${index}, error); }`;
  return code.slice(0, expression.getStart()) + checked + code.slice(expression.end);
}

/** Strips the types and turns claims into checks. The result is the body of an async function that has `require`. */
export function compile(file: ts.SourceFile, claims: readonly Claim[]): string {
  const code = claims.reduceRight(instrument, file.text);
  const { outputText, diagnostics } = ts.transpileModule(code, {
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
    reportDiagnostics: true,
  });
  const [problem] = diagnostics ?? [];
  if (!problem) return outputText;
  const line = problem.file ? lineAt(problem.file, problem.start ?? 0) : 0;
  throw new ExampleError(line, ts.flattenDiagnosticMessageText(problem.messageText, '\n'));
}
