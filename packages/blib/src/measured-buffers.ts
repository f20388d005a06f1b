import { checkWritable, failType } from '@charstar/core/dialect';
import { MeasuredBuffer } from './measured-buffer.js';

const rewriteList = (list: MeasuredBuffers): void => {
  const { members } = list;
  list.members = members;
};

const rewriteMember = (member: MeasuredBuffer): void => {
  const { length, buffer } = member;
  member.length = length;
  member.buffer = buffer;
};

/**
 * blib's `Strings`: a list of strings. `new MeasuredBuffers()` is the empty list.
 *
 * @example
 * const names = new MeasuredBuffers();
 * names.members.push(hallocString('HOME'), hallocString('PATH'));
 * rapidStringscmp('PATH', names); // 1
 */
export class MeasuredBuffers {
  /** The strings, in order. */
  members: MeasuredBuffer[] = [];

  /** Calls {@link hfreeMeasuredBuffers}. */
  [Symbol.dispose](): void {
    hfreeMeasuredBuffers(this);
  }
}

/** The `members` of a list, once they are known to be an array. */
export function readMembers<Member>(fn: string, list: { members: readonly Member[] }): readonly Member[] {
  if (!Array.isArray(list?.members)) failType(fn, 'a MeasuredBuffers', list);
  return list.members;
}

/**
 * Empties `buffers` and turns each of its members into a NULL string. It is never required, may be repeated,
 * and ignores NULL.
 *
 * @throws `ERR_ARGUMENT` if a member is not a {@link MeasuredBuffer}.
 * @example
 * const pieces = ref(new MeasuredBuffers());
 * bSplitToStrings('a=b', '=', pieces);
 * hfreeMeasuredBuffers(pieces.value);
 * pieces.value.members; // []
 */
export function hfreeMeasuredBuffers(buffers: MeasuredBuffers | null): void {
  const fn = 'hfreeMeasuredBuffers';
  if (buffers === null) return;
  const members = readMembers(fn, buffers);
  for (const member of members) {
    if (!(member instanceof MeasuredBuffer)) failType(fn, 'a MeasuredBuffer', member);
    checkWritable(fn, member, rewriteMember);
  }
  checkWritable(fn, buffers, rewriteList);
  for (const member of members) {
    member.length = 0;
    member.buffer = null;
  }
  buffers.members = [];
}
