import { checkLimit } from '@charstar/core/dialect';
import type { ValueNode } from '../generators/temp.js';
import { childPath } from '../keys/path.js';
import { MAX_INI_BYTES, MAX_INI_KEYS } from '../limits.js';
import { NAME, quoteField, SECTION, VALUE } from './field-quoting.js';

/**
 * The file for `tree`: the root's value, the top-level keys in `[]`, and a section for the descendants of each.
 * Throws `ERR_LIMIT`, naming `file`, if it would be too large to read back. `onLine` is called for each header and entry.
 */
export function writeIni(file: string, tree: ValueNode, onLine?: () => void): string {
  const lines: string[] = [];
  let size = 0;
  let keyCount = 0;
  // Written before the section's first entry, so that a section without any is left out.
  let header = '';

  const writeEntry = (name: string, node: ValueNode): void => {
    // Not `{}` for an empty value, which the older WvConf reads as two braces.
    const line = `${header}${quoteField(name, NAME)} =${node.value ? ` ${quoteField(node.value, VALUE)}` : ''}\n`;
    if (header) onLine?.();
    onLine?.();
    header = '';
    size += line.length;
    checkLimit(file, 'a file size', size, MAX_INI_BYTES);
    lines.push(line);
  };
  const writeChildren = (parent: ValueNode, path: string, isRecursive: boolean): void => {
    for (const child of parent.children()) {
      checkLimit(file, 'a key count', ++keyCount, MAX_INI_KEYS);
      const name = childPath(path, child.name);
      if (needsEntry(child)) writeEntry(name, child);
      if (isRecursive && child.hasChildren()) writeChildren(child, name, true);
    }
  };

  if (tree.value) writeEntry('/', tree);
  header = '\n[]\n';
  writeChildren(tree, '', false);
  for (const section of tree.children()) {
    if (!section.hasChildren()) continue;
    header = `\n[${quoteField(section.name, SECTION)}]\n`;
    writeChildren(section, '', true);
  }
  return lines.join('');
}

/** An empty value is written only if it was set, and no entry further down will bring its key back anyway. */
function needsEntry(node: ValueNode): boolean {
  return node.value === '' ? !hasEntryBelow(node) : node.value !== undefined;
}

function hasEntryBelow(node: ValueNode): boolean {
  for (const child of node.children()) if (child.value !== undefined || hasEntryBelow(child)) return true;
  return false;
}
