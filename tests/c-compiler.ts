import { spawnSync } from 'node:child_process';

/** Whether a C compiler builds against glibc here. Tests that compare with a C program are skipped without one. */
export const HAS_GLIBC_COMPILER =
  spawnSync(process.env.CC ?? 'cc', ['-E', '-x', 'c', '-'], { input: '#include <gnu/libc-version.h>\n' }).status === 0;
