import { type ByteSet, skipSet } from './byte-set.js';
import { type Match, type ScanSource, SPACES } from './match.js';
import type { Directive } from './parse-format.js';

// A directive that a refill interrupts is tried again from its start, so a long run is first buffered whole.
const LONG_RUN = 1024;

/** Runs `match` on `source`, and leaves it to the caller to move its `start`. */
export function matchStream(match: Match, source: ScanSource): void {
  match.isOpen = true;
  for (;;) {
    match.advance(source.bytes, source.start, source.end, -1);
    if (match.awaited === null) return;
    refill(match, source, match.awaited);
  }
}

function refill(match: Match, source: ScanSource, set: ByteSet): void {
  const { width } = match.pending as Directive;
  for (;;) {
    const known = source.end - source.start;
    match.isOpen = source.fill();
    const unread = source.end - source.start - match.consumed;
    if (!match.isOpen || unread < LONG_RUN || (unread >= width && set !== SPACES)) return;
    if (skipSet(source.bytes, source.start + known, source.end, set, -1) < source.end) return;
  }
}
