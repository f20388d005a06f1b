// Prints a material file as JSON: node examples/dist/material-cli.js examples/samples/stone-wall.kmt
import { readFileSync } from 'node:fs';
import { parseMaterial } from './material.js';

const [path, ...extra] = process.argv.slice(2);
if (path === undefined || extra.length > 0) {
  console.error('Usage: material-cli FILE');
  process.exitCode = 2;
} else {
  try {
    console.log(JSON.stringify(parseMaterial(readFileSync(path)), null, 2));
  } catch (error) {
    console.error(`${path}: ${(error as Error).message}`);
    process.exitCode = 1;
  }
}
