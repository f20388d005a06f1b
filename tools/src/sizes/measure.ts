import { entryPoints, listPackages } from '../packages.js';
import { bundle } from './bundle.js';

const FUNCTION_LIMIT = 3500;
const PACKAGE_LIMIT = 25_000;
// Nobody bundles all of these: each is a whole library of unrelated parts.
const UNLIMITED = /^@charstar\/(libc|wvstreams|core\/dialect)/;

/** Everyday functions whose cost in a bundle is shown. A package with none here is measured with `cstr`. */
const SIMPLE_FUNCTIONS: Record<string, string> = {
  libc: 'strlen',
  blib: 'rapidstrcmp',
  clingo: 'chars_is_c',
  elinks: 'add_to_string',
  kohi: 'string_mid',
  selkie: 'str_new',
  serval: 'StringDescr_compare',
  wvstreams: 'trim_string',
};

/** Large parts, each with the only exports that may bring it into a bundle. */
const OPTIONAL_PARTS = [
  { specifier: '@charstar/wvstreams', file: '/pako/', users: ['WvGzipEncoder'] },
  { specifier: '@charstar/elinks', file: '/code-page-tables.js', users: ['add_cp_html_to_string'] },
];

/** Gzipped bytes. */
export interface Sizes {
  functions: { specifier: string; name: string; size: number; beyondKernels: number }[];
  wholes: { specifier: string; size: number }[];
}

export async function measureSizes(): Promise<Sizes> {
  const sizes: Sizes = { functions: [], wholes: [] };
  for (const { id, manifest } of listPackages()) {
    const name = SIMPLE_FUNCTIONS[id] ?? 'cstr';
    const { size } = await bundle(manifest.name, `{ ${name} }`);
    const beyondKernels = (await bundle(manifest.name, `{ ${name} }`, { kernels: false })).size;
    sizes.functions.push({ specifier: manifest.name, name, size, beyondKernels });
    for (const [specifier] of entryPoints(manifest)) {
      sizes.wholes.push({ specifier, size: (await bundle(specifier, '*')).size });
    }
  }
  return sizes;
}

/** A sentence for each size that is past its limit. */
export function exceededLimits({ functions, wholes }: Sizes): string[] {
  return [
    ...functions
      .filter(({ beyondKernels }) => beyondKernels > FUNCTION_LIMIT)
      .map(({ name, beyondKernels }) => `${name} takes ${beyondKernels} bytes beyond kernels, over ${FUNCTION_LIMIT}`),
    ...wholes
      .filter(({ specifier, size }) => size > PACKAGE_LIMIT && !UNLIMITED.test(specifier))
      .map(({ specifier, size }) => `${specifier} takes ${size} bytes, over ${PACKAGE_LIMIT}`),
  ];
}

/** A sentence for each large part that other exports bring in, or that its own users do not. */
export async function strayParts(): Promise<string[]> {
  const problems: string[] = [];
  for (const { specifier, file, users } of OPTIONAL_PARTS) {
    const needs = async (names: string[]): Promise<boolean> =>
      (await bundle(specifier, `{ ${names} }`)).files.some((path) => path.includes(file));
    const others = Object.keys(await import(specifier)).filter((name) => !users.includes(name));
    if (await needs(others)) problems.push(`${specifier} bundles ${file} without ${users}`);
    if (!(await needs(users))) problems.push(`${users} no longer bundles ${file}: update OPTIONAL_PARTS`);
  }
  return problems;
}
