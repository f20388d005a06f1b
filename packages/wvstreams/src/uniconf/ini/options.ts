import { fail, failType, readBoolean, readSize } from '@charstar/core/dialect';

/** How a `UniIniGen` reads and writes its file. */
export interface IniOptions {
  /** Whether `commit` changes only the lines of the keys that were set, and keeps every other byte. By default, false. */
  readonly preserve?: boolean | undefined;
  /**
   * The file's encoding, as any `TextDecoder` label, such as `windows-1251`. Keys and values are then UTF-8 in memory.
   * A byte-order mark overrules it. By default, bytes pass through unchanged.
   */
  readonly encoding?: string | undefined;
  /** The permissions of a file that `commit` creates, less the umask. By default, `0o666`. */
  readonly mode?: number | undefined;
  /**
   * Whether `commit` writes over the file instead of replacing it. That keeps its ACL, extended attributes, owner and
   * hard links, but a crash can leave it half written. By default, false.
   */
  readonly inPlace?: boolean | undefined;
}

/** The options, checked and with their defaults. */
export interface IniSettings {
  readonly preserve: boolean;
  readonly encoding: string | undefined;
  readonly mode: number;
  readonly inPlace: boolean;
}

const FN = 'UniIniGen';

export function readIniOptions(options: number | IniOptions): IniSettings {
  const isRecord = Object.prototype.toString.call(options) === '[object Object]';
  const given = isRecord ? (options as IniOptions) : { mode: options as number };
  const { preserve = false, encoding, mode = 0o666, inPlace = false, ...others } = given as IniOptions;
  // A misspelt `preserve` would cost the file its comments.
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) {
    fail('ERR_ARGUMENT', FN, `there is no option '${unknown}', only preserve, encoding, mode and inPlace`);
  }
  const permissions = readSize(FN, mode);
  if (permissions > 0o7777) failType(FN, 'a file mode', mode);
  return {
    preserve: readBoolean(FN, preserve),
    encoding: encoding === undefined ? undefined : readEncoding(encoding),
    mode: permissions,
    inPlace: readBoolean(FN, inPlace),
  };
}

function readEncoding(label: string): string {
  if (typeof label !== 'string') failType(FN, "an encoding's label", label);
  try {
    return new TextDecoder(label).encoding;
  } catch {
    fail('ERR_ARGUMENT', FN, `this runtime has no encoding '${label}'`);
  }
}
