import type { ByteLike } from '@charstar/core';
import { fail, failType, INSPECT } from '@charstar/core/dialect';
import { foldCase, readText } from '../latin1.js';

/** The UUID of `IObject`, for `getInterface`. */
export const IObject_IID = '{8ca76e98-b653-43d7-b056-8b9dde9abe9d}';

/** The UUID of `IWeakRef`, for `getInterface`. */
export const IWeakRef_IID = '{6a97f962-eeec-48e2-b468-5660573fd924}';

/** An object with a reference count, which starts at 1. The garbage collector needs none of these calls. */
export interface IObject {
  /** Takes one more reference and returns the new count. */
  addRef(): number;
  /** Gives up one reference and returns the new count. At 0 the object is destroyed: using it throws `ERR_STATE`. */
  release(): number;
  /** This object, with one more reference, if it has the interface that `uuid` names; otherwise `null`. */
  getInterface(uuid: ByteLike): IObject | null;
  /** A reference that does not keep this object from being destroyed. Release it when done. */
  getWeakRef(): IWeakRef;
}

/** A reference that empties when its object's last reference is released. */
export interface IWeakRef extends IObject {
  /** The object, with one more reference, or `null` once it has been destroyed. */
  getObject(): IObject | null;
}

/** The counting that generators and weak references share. */
export abstract class CountedObject implements IObject {
  // The state is private, behind accessors, so that freezing the object cannot break a call midway.
  #references = 1;
  #weak: WeakReference | undefined;
  /** @internal Deep equality sees no private state, and without this would find any two generators equal. */
  readonly identity: symbol = Symbol();

  /** @internal The UUID of the one interface that this object has besides `IObject`. */
  protected abstract get interfaceId(): string;

  /** Takes one more reference and returns the new count. */
  addRef(): number {
    this.checkLive('addRef');
    return ++this.#references;
  }

  /**
   * Gives up one reference and returns the new count. The last one calls `destroy` and empties the weak references.
   *
   * @throws `ERR_STATE` if the object has been destroyed, as do its other methods.
   */
  release(): number {
    this.checkLive('release');
    if (this.#references > 1) return --this.#references;
    try {
      this.destroy();
    } finally {
      this.#references = 0;
      this.#weak?.[Symbol.dispose]();
    }
    return 0;
  }

  /** This object, with one more reference, or `null` if it lacks the interface. Braces and case in `uuid` are free. */
  getInterface(uuid: ByteLike): this | null {
    this.checkLive('getInterface');
    const spelled = foldCase(readText('getInterface', uuid) ?? failType('getInterface', 'a UUID', null));
    const id = spelled.startsWith('{') ? spelled : `{${spelled}}`;
    if (id !== IObject_IID && id !== this.interfaceId) return null;
    this.addRef();
    return this;
  }

  /** A reference that empties when this object is destroyed. All callers share one, and each should release it. */
  getWeakRef(): IWeakRef {
    this.checkLive('getWeakRef');
    // This object holds the first reference, until it is destroyed.
    if (!this.#weak?.references) this.#weak = new WeakReference(this);
    this.#weak.addRef();
    return this.#weak;
  }

  /** Releases one reference, unless the object has been destroyed already. */
  [Symbol.dispose](): void {
    if (this.#references > 0) this.release();
  }

  /** The destructor, called by the last `release` while the object still works. Overrides must call it too. */
  protected destroy(): void {}

  /** @internal */
  checkLive(fn: string): void {
    if (this.#references === 0) fail('ERR_STATE', fn, "the object's last reference has been released");
  }

  /** @internal */
  get references(): number {
    return this.#references;
  }
}

class WeakReference extends CountedObject implements IWeakRef {
  readonly #target: CountedObject;

  constructor(target: CountedObject) {
    super();
    this.#target = target;
  }

  protected get interfaceId(): string {
    return IWeakRef_IID;
  }

  getObject(): IObject | null {
    this.checkLive('getObject');
    if (this.#target.references === 0) return null;
    this.#target.addRef();
    return this.#target;
  }

  [INSPECT](): string {
    return `WeakReference(${this.#target.references > 0 ? this.#target.constructor.name : 'null'})`;
  }
}
