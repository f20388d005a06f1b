import process from 'node:process';

const REDRAW_MS = 80;
const CLEAR_LINE = '\r\x1b[K';

/** One line of progress on standard error, if that is a terminal. */
export class Progress {
  readonly #isShown = Boolean(process.stderr.isTTY) && process.env.TERM !== 'dumb';
  #drawnAt = 0;

  update(label: string, done: number, total: number): void {
    if (!this.#isShown || Date.now() - this.#drawnAt < REDRAW_MS) return;
    this.#drawnAt = Date.now();
    process.stderr.write(`${CLEAR_LINE}${label} ${done}/${total}`);
  }

  clear(): void {
    if (this.#isShown) process.stderr.write(CLEAR_LINE);
  }
}
