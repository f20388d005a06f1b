// A name exported explicitly takes the place of the same name from `export *`.
export * from './index.js';
export { UniConfRoot, UniIniGen, UniMountGen, UniTransaction } from './with-files.js';
