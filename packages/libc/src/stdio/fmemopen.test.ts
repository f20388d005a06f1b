import { expect, test } from 'vitest';
import { EFAULT, EOF, errno, type FILE, fclose, ferror, fgetc, fmemopen, fputs } from '../index.js';

test('memory that is detached under a stream is an error, not a silent loss', () => {
  const memory = new Uint8Array(8);
  const [reader, writer] = [fmemopen(memory, 8, 'r') as FILE, fmemopen(memory, 8, 'w') as FILE];
  fputs('lost', writer);
  structuredClone(memory.buffer, { transfer: [memory.buffer] });
  expect([fgetc(reader), ferror(reader), fclose(writer), errno.value]).toEqual([EOF, true, EOF, EFAULT]);
});
