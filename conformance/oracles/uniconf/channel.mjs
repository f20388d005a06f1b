// A blocking conversation with driver.cc, one line at a time, so that the library can call back in the middle of a call.
import { execFileSync, spawn } from 'node:child_process';
import { closeSync, openSync, readSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export class Channel {
  #requests;
  #answers;
  #buffer = Buffer.alloc(1 << 16);

  /** Starts `driver`, with its pipes in `folder`. */
  constructor(driver, folder) {
    const pipes = [join(folder, 'requests'), join(folder, 'answers')];
    execFileSync('mkfifo', pipes);
    spawn(driver, pipes, { stdio: 'ignore', cwd: folder }).unref();
    this.#requests = openSync(pipes[0], 'w');
    this.#answers = openSync(pipes[1], 'r');
  }

  /** Sends one message and returns the next. The two sides take turns, so a read never holds more than one. */
  exchange(words) {
    writeFileSync(this.#requests, `${words.join(' ')}\n`);
    const pieces = [];
    while (!pieces.at(-1)?.endsWith('\n')) {
      const count = readSync(this.#answers, this.#buffer);
      if (count === 0) throw new Error('the driver has gone');
      pieces.push(this.#buffer.latin1Slice(0, count));
    }
    return pieces.join('').trim().split(/ +/);
  }

  close() {
    closeSync(this.#requests);
    closeSync(this.#answers);
  }
}
