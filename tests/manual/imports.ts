import { createRequire } from 'node:module';
import ts from 'typescript';
import { ExampleError } from './claims.js';
import { lineAt } from './comments.js';

const require = createRequire(import.meta.url);

/** Loads a built package as Node does for a user. The all-in-one `charstar/x` is the same code as `@charstar/x`. */
export function load(specifier: string): Record<string, unknown> {
  return require(specifier.replace(/^charstar\//, '@charstar/'));
}

/** Refuses an import of a value that its module lacks, as an ES module would even if it never used the value. */
export function checkImports(file: ts.SourceFile): void {
  for (const { importClause, moduleSpecifier } of file.statements.filter(ts.isImportDeclaration)) {
    const specifier = (moduleSpecifier as ts.StringLiteral).text;
    const exported = load(specifier);
    const bindings = importClause?.namedBindings;
    if (!bindings || !ts.isNamedImports(bindings)) continue;
    for (const element of bindings.elements) {
      const name = (element.propertyName ?? element.name).text;
      if (name in exported || ts.isTypeOnlyImportDeclaration(element)) continue;
      throw new ExampleError(lineAt(file, element.getStart()), `${specifier} does not export ${name}`);
    }
  }
}
