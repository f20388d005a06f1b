import ts from 'typescript';

/** Every comment of `file`, in order. Going by tokens keeps a `//` inside a string or a pattern from counting. */
export function findComments(file: ts.SourceFile): ts.CommentRange[] {
  const byPosition = new Map<number, ts.CommentRange>();
  const visit = (node: ts.Node): void => {
    if (ts.isJSDoc(node)) return;
    if (ts.isToken(node)) {
      const onEarlierLine = ts.getTrailingCommentRanges(file.text, node.pos) ?? [];
      const onOwnLines = ts.getLeadingCommentRanges(file.text, node.pos) ?? [];
      for (const comment of [...onEarlierLine, ...onOwnLines]) byPosition.set(comment.pos, comment);
    }
    node.getChildren(file).forEach(visit);
  };
  visit(file);
  return [...byPosition.values()];
}

export function parse(code: string): ts.SourceFile {
  return ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);
}

/** The line of `position`, counting from 0. */
export function lineAt(file: ts.SourceFile, position: number): number {
  return file.getLineAndCharacterOfPosition(position).line;
}
