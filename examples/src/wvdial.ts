// Reads and edits a wvdial-style file, in which the section `*` holds the defaults for every dialer.
import { UniConfRoot, UniDefGen, UniIniGen, UniTransactionGen } from '@charstar/wvstreams';

const BAUD_RATES = [9600, 19200, 38400, 57600, 115200, 230400, 460800];

export interface Dialer {
  label: string;
  modem: string;
  baud: number;
  phone: string;
  stupidMode: boolean;
}

export class DialerFile {
  readonly #file: UniIniGen;
  readonly #root: UniConfRoot;

  constructor(path: string) {
    this.#file = new UniIniGen(path);
    // The same stack as the moniker `default:transaction:ini:PATH`, built here to keep the file's generator at hand.
    // With the defaults outermost, a pending change to `*` shows in every dialer.
    this.#root = new UniConfRoot(new UniDefGen(new UniTransactionGen(this.#file)));
    if (this.#file.error) throw this.#file.error;
  }

  /** The lines that could not be read, and that an edit would drop. */
  get warnings(): string[] {
    return this.#file.warnings.map(({ message }) => message);
  }

  /** A dialer's settings, with the defaults for those that it lacks. */
  read(name: string): Dialer {
    const dialer = this.#root.at(`Dialer ${name}`);
    return {
      label: dialer.xget('Label').toString(),
      modem: dialer.xget('Modem').toString(),
      baud: dialer.xgetint('Baud'),
      phone: dialer.xget('Phone').toString(),
      stupidMode: dialer.xgetint('Stupid Mode') !== 0,
    };
  }

  /** Saves all of `changes`, or none if they would leave the dialer unusable. `null` goes back to the default. */
  edit(name: string, changes: Iterable<readonly [string, string | null]>): void {
    try {
      for (const [key, value] of changes) this.#root.at(`Dialer ${name}`).xset(key, value);
      const { baud, phone } = this.read(name);
      if (!BAUD_RATES.includes(baud)) throw new Error(`Baud must be one of ${BAUD_RATES.join(', ')}`);
      if (phone === '') throw new Error(`dialer ${name} needs a Phone`);
    } catch (error) {
      this.#root.refresh();
      throw error;
    }
    this.#root.commit();
  }
}
