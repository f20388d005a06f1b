// Reads the built .d.ts files, which say what is public and which type each parameter has.
import { readdirSync, readFileSync } from 'node:fs';

export interface Parameter {
  name: string;
  type: string;
  isOptional: boolean;
  isRest: boolean;
}

/** A function, class or member. A getter has no parameters; a class or field has `null`. */
export interface Declaration {
  isPublic: boolean;
  isReadonly: boolean;
  isAbstract: boolean;
  parameters: Parameter[] | null;
}

const TOP_LEVEL = /^(?:export )?declare (function|class|abstract class) (\w+)(.*)/;
const MEMBER = /^ {4}((?:(?:private|protected|static|abstract|readonly|get|set) )*)(\w+|\[[\w.]+\])(.*)/;

/** The parameters in `signature`, which starts after the name. */
function parseParameters(signature: string): Parameter[] {
  const typeParameter = /^<T extends (.*?)>\(/.exec(signature)?.[1] ?? 'unknown';
  const texts = [''];
  let depth = 0;
  for (const character of signature.slice(signature.indexOf('(') + 1).replaceAll('=>', '→')) {
    if ('(<[{'.includes(character)) depth++;
    if (')>]}'.includes(character) && depth-- === 0) break;
    if (character === ',' && depth === 0) texts.push('');
    else texts[texts.length - 1] += character;
  }
  return texts.flatMap((text) => {
    const [, rest, name, optional, type = ''] = /^ ?(\.\.\.)?(\w+)(\?)?: (.*)/.exec(text) ?? [];
    return name ? { name, type: type === 'T' ? typeParameter : type, isOptional: !!optional, isRest: !!rest } : [];
  });
}

function readLines(packageName: string): string[] {
  const folder = new URL(`../../packages/${packageName}/dist/`, import.meta.url);
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.d.ts'))
    .map((file) => readFileSync(new URL(file, folder), 'utf8'))
    .join('\n')
    .replace(/\/\*\*.*?\*\//gs, '')
    .replace(/(?<=: )\{\n.*?\n *\}/gs, (literal) => literal.replace(/\s+/g, ' '))
    .split('\n');
}

/** What core and one package declare, under `name`, `Class.member` and `static Class.member`. The last overload wins. */
export function readDeclarations(packageName: string): Map<string, Declaration> {
  const declarations = new Map<string, Declaration>();
  let owner: string | undefined;
  for (const line of ['core', packageName].flatMap(readLines)) {
    const [, kind, name = '', signature = ''] = TOP_LEVEL.exec(line) ?? [];
    if (kind) {
      const parameters = kind === 'function' ? parseParameters(signature) : null;
      declarations.set(name, { isPublic: true, isReadonly: true, isAbstract: kind === 'abstract class', parameters });
    }
    if (/^\S/.test(line)) owner = kind?.endsWith('class') ? name : undefined;
    const [, modifiers = '', member, rest = ''] = MEMBER.exec(line) ?? [];
    if (!owner || !member || modifiers.includes('set ')) continue;
    declarations.set(`${modifiers.includes('static') ? 'static ' : ''}${owner}.${member}`, {
      isPublic: !/private|protected/.test(modifiers),
      isReadonly: modifiers.includes('readonly'),
      isAbstract: modifiers.includes('abstract'),
      parameters: /^[<(]/.test(rest) ? parseParameters(rest) : null,
    });
  }
  return declarations;
}
