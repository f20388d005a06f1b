// Splits a material file into its `key=value` settings, grouped by the `[map]` or `[prop]` block that they stand in.
import { string_index_of, string_split, string_trim, strings_equal, strings_equali, text } from '@charstar/kohi';
import { decodeLines, MaterialError } from './material-lines.js';
import type { Refuse } from './material-values.js';

export interface Setting {
  value: string;
  refuse: Refuse;
}

export interface Block {
  /** `file` holds the settings outside any block. */
  kind: 'file' | 'map' | 'prop';
  /** By key in lower case, since Kohi ignores a key's case. */
  settings: Map<string, Setting>;
  refuse: Refuse;
}

const KINDS = ['map', 'prop'] as const;

function refuseAt(line: number): Refuse {
  return (problem) => {
    throw new MaterialError(`line ${line}: ${problem}`);
  };
}

function addSetting({ settings }: Block, line: Uint8Array, refuse: Refuse): void {
  const equals = string_index_of(line, '=');
  if (equals <= 0) refuse('expected "key=value", [map] or [prop]');
  const key = text(string_trim(line.subarray(0, equals))).toLowerCase();
  const value = text(string_trim(line.subarray(equals + 1)));
  const earlier = settings.get(key)?.value ?? value;
  if (earlier !== value) refuse(`${key} is already set to ${JSON.stringify(earlier)}`);
  settings.set(key, { value, refuse });
}

/** The file's own settings, then its blocks in order. */
export function readBlocks(bytes: Uint8Array): [Block, ...Block[]] {
  const lines: Uint8Array[] = [];
  string_split(decodeLines(bytes), '\n', lines, true, true);
  const file: Block = { kind: 'file', settings: new Map(), refuse: refuseAt(1) };
  const blocks: Block[] = [];
  let open = file;
  for (const [index, line] of lines.entries()) {
    if (strings_equal(line, '') || string_index_of(line, '#') === 0) continue;
    const refuse = refuseAt(index + 1);
    const opens = KINDS.find((kind) => strings_equali(line, `[${kind}]`));
    const closes = KINDS.find((kind) => strings_equali(line, `[/${kind}]`));
    if (opens) {
      if (open !== file) refuse(`expected [/${open.kind}] before another block`);
      open = { kind: opens, settings: new Map(), refuse };
      blocks.push(open);
    } else if (closes) {
      if (open.kind !== closes) refuse(`no [${closes}] is open`);
      open = file;
    } else {
      addSetting(open, line, refuse);
    }
  }
  if (open !== file) open.refuse(`this [${open.kind}] has no [/${open.kind}]`);
  return [file, ...blocks];
}
