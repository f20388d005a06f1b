// The named exports take the place of those in `./index.js`.
export * from './index.js';
export { fopen } from './stdio/fopen.node.js';
export { getchar, perror, printf, putchar, puts, scanf, stderr, stdin, stdout } from './stdio/standard.node.js';
