// Reads a wvdial.conf as wvdial does, and edits it without touching its other lines.
import { type UniConf, UniConfRoot, UniIniGen, UniTransaction } from '@charstar/wvstreams';

const DEFAULTS = 'Dialer Defaults';
const INIT_KEYS = Array.from({ length: 9 }, (_, index) => `Init${index + 1}`);

export interface Dialer {
  modem: string;
  baud: number;
  phone: string;
  username: string;
  password: string;
  /** What is sent to the modem before dialling, in order. */
  init: string[];
  stupidMode: boolean;
}

export class DialerFile {
  readonly #file: UniIniGen;
  readonly #root: UniConfRoot;

  /** `encoding` is for a file in a legacy code page, such as `windows-1251`. */
  constructor(path: string, encoding?: string) {
    this.#file = new UniIniGen(path, { preserve: true, encoding });
    this.#root = new UniConfRoot(this.#file);
    if (this.#file.error) throw this.#file.error;
  }

  /** The lines that wvdial cannot read either, and the sections that it would not find. */
  get warnings(): string[] {
    // A line that starts with `;` is meant as a comment.
    const unread = this.#file.warnings.filter(({ text }) => !text.startsWith(';')).map(({ message }) => message);
    const inherited = [...this.#root].map((section) => `${section.xget('Inherits', '')}`);
    const missing = inherited.filter((name) => !this.#root.at(name).exists());
    return [...unread, ...missing.map((name) => `Inherits names [${name}], which is missing or empty`)];
  }

  /** The dialers that set anything. */
  get names(): string[] {
    return [...this.#root].flatMap((section) => /^Dialer (.*)/i.exec(`${section.key()}`)?.slice(1) ?? []);
  }

  /** A dialer's settings, with those that it inherits. */
  read(name: string): Dialer {
    return readDialer(this.#root, name);
  }

  /** Saves all of `changes`, or none if they would leave the dialer unusable. `null` goes back to what is inherited. */
  edit(name: string, changes: Iterable<readonly [string, string | null]>): void {
    const draft = new UniTransaction(this.#root);
    try {
      for (const [key, value] of changes) draft.at(`Dialer ${name}`).xset(key, value);
      if (readDialer(draft, name).baud <= 0) throw new Error('Baud must be a number above 0');
      draft.commit();
    } finally {
      draft[Symbol.dispose]();
    }
    this.#root.commit();
  }
}

function readDialer(root: UniConf, name: string): Dialer {
  const sections = sectionsOf(root, name);
  const get = (key: string, fallback = ''): string =>
    sections
      .find((section) => section.at(key).exists())
      ?.xget(key)
      .toString() ?? fallback;
  return {
    modem: get('Modem', '/dev/modem'),
    baud: toNumber(get('Baud', '57600')),
    phone: get('Phone'),
    username: get('Username'),
    password: get('Password'),
    init: INIT_KEYS.map((key) => get(key, key === 'Init1' ? 'ATZ' : '')).filter(Boolean),
    stupidMode: toNumber(get('Stupid Mode')) !== 0,
  };
}

/**
 * Where a dialer's settings are looked for: its own section, each that the last one names in `Inherits`, and then the
 * defaults. The `default:` generator would not do, since it takes a phone number like `*99#` for a placeholder.
 */
function sectionsOf(root: UniConf, name: string): UniConf[] {
  const sections = new Map<string, UniConf>();
  for (
    let next = `Dialer ${name}`;
    next !== '' && !sections.has(next);
    next = `${root.at(next).xget('Inherits', '')}`
  ) {
    sections.set(next, root.at(next));
  }
  return [...sections.values(), root.at(DEFAULTS)];
}

// Not `getmeint`: wvdial knows fewer words, and reads `0600` as decimal.
function toNumber(value: string): number {
  return /^(true|yes|on)$/i.test(value) ? 1 : Number.parseInt(value, 10) || 0;
}
