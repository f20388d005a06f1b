// The classes through which `ini:` is reached, with Node's file system. Subclassing, instead of registering it with
// the portable classes, keeps the import free of side effects.
import type { IUniConfGen } from './generators/interface.js';
import { UniMountGen as PortableMountGen } from './generators/mount.js';
import type { UniConf } from './handles/handle.js';
import { UniConfRoot as PortableRoot } from './handles/root.js';
import { transactionOver } from './handles/transaction.js';
import type { FileName, IniFile } from './ini/files.js';
import { UniIniGen as PortableIniGen } from './ini/generator.js';
import { NodeFile } from './ini/node-file.js';
import type { IniOptions } from './ini/options.js';

/** A tree that `refresh` reads from an ini file and `commit` writes to it. With `preserve`, comments stay. */
export class UniIniGen extends PortableIniGen {
  /** @internal */
  protected override openFile(filename: FileName): IniFile {
    return new NodeFile(filename);
  }
}

/** Joins generators into one tree. The newest mount at or above a key serves it. */
export class UniMountGen extends PortableMountGen {
  /** @internal */
  protected override createIni(filename: Uint8Array, options: IniOptions): IUniConfGen {
    return new UniIniGen(filename, options);
  }
}

/** A configuration tree, and the handle of its empty key. */
export class UniConfRoot extends PortableRoot {
  /** @internal */
  protected override createMounts(): UniMountGen {
    return new UniMountGen();
  }
}

/** A tree that shows the keys under `base`, and keeps writes back from it until `commit`. */
export class UniTransaction extends UniConfRoot {
  constructor(base: UniConf) {
    super(transactionOver(base), false);
  }
}
