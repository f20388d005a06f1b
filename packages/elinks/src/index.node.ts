// The named export takes the place of the one in `./index.js`.
export { add_file_to_string } from './file.node.js';
export * from './index.js';
