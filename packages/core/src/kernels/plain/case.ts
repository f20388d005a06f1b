export function flipCase(bytes: Uint8Array, start: number, end: number, firstLetter: number): void {
  for (let i = start; i < end; i++) {
    const byte = bytes[i];
    if (byte >= firstLetter && byte < firstLetter + 26) bytes[i] = byte ^ 0x20;
  }
}
