import { DescriptorDevice } from './descriptor-device.node.js';
import type { Buffering } from './device.js';

/** Descriptor 0, 1 or 2. */
export class StandardDevice extends DescriptorDevice {
  readonly #beforeRead: (() => void) | undefined;

  constructor(descriptor: 0 | 1 | 2, beforeRead?: () => void) {
    super(descriptor);
    this.#beforeRead = beforeRead;
  }

  override buffering(): Buffering {
    return this.descriptor === 2 ? 'none' : super.buffering();
  }

  override read(bytes: Uint8Array, start: number, end: number): number {
    this.#beforeRead?.();
    return super.read(bytes, start, end);
  }

  // The descriptor stays open: the runtime and its console use it too, and the next file would get its number.
  override close(): boolean {
    return true;
  }
}
