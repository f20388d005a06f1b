// Turns a released API snapshot into a program that uses all of it, as a user of that release could have.
import ts from 'typescript';

const EXPORT_LIST = /^exports of (\S+) \{\n(.*?)^\}/gms;

/** The names that each entry point exported. A name that is only a type starts with `type `. */
export function exportLists(snapshot: string): [specifier: string, names: string[]][] {
  return [...snapshot.matchAll(EXPORT_LIST)].map(([, specifier = '', list = '']) => [
    specifier,
    list.trim().split(/\n */),
  ]);
}

function declarationsOf(snapshot: string): readonly ts.Statement[] {
  return ts.createSourceFile('api.d.ts', snapshot.replace(EXPORT_LIST, ''), ts.ScriptTarget.Latest, true).statements;
}

const source = (node: ts.Node | undefined): string => node?.getText().replace(/\s+/g, ' ') ?? '';
const has = (node: ts.Declaration, flag: ts.ModifierFlags): boolean =>
  Boolean(ts.getCombinedModifierFlags(node) & flag);

function nameOf(statement: ts.Statement): string {
  const declaration = ts.isVariableStatement(statement) ? statement.declarationList.declarations[0] : statement;
  return source((declaration as ts.NamedDeclaration).name);
}

/** A function with the released signature, whose body hands its arguments to today's `callee`. */
function forward({ typeParameters, parameters, type }: ts.SignatureDeclaration, callee: string): string {
  const generics = typeParameters ? `<${typeParameters.map(source)},>` : '';
  const args = parameters.map(({ dotDotDotToken, name }) => source(dotDotDotToken) + source(name));
  return `${generics}(${parameters.map(source)})${type ? `: ${source(type)}` : ''} => ${callee}(${args})`;
}

/** An expression, for a subclass's body, that uses one member of the class `owner`. */
function useOfMember(member: ts.ClassElement, owner: string): string[] {
  const name = source(member.name);
  const isReachable = /^(\w+|\[(Symbol\.\w+|BYTES)\])$/.test(name) && !has(member, ts.ModifierFlags.Private);
  if (!isReachable) return [];
  const access = (has(member, ts.ModifierFlags.Static) ? owner : 'this') + (name.startsWith('[') ? name : `.${name}`);
  if (ts.isMethodDeclaration(member)) return [forward(member, access)];
  if (ts.isSetAccessor(member)) return [`(value: ${source(member.parameters[0]?.type)}) => (${access} = value)`];
  const { type, initializer } = member as ts.PropertyDeclaration;
  const isWritable = ts.isPropertyDeclaration(member) && !has(member, ts.ModifierFlags.Readonly);
  const write = `(value: ${source(type)}) => (${access} = value)`;
  return [`(): ${source(type ?? initializer)} => ${access}`, ...(isWritable ? [write] : [])];
}

/** A class and its bases, as far as the snapshots declare them. */
function lineage(declaration: ts.ClassDeclaration, all: readonly ts.Statement[]): ts.ClassDeclaration[] {
  const base = declaration.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
  const parent = all.filter(ts.isClassDeclaration).find(({ name }) => base && source(name) === source(base.expression));
  return [declaration, ...(parent ? lineage(parent, all) : [])];
}

function useOfClass(declaration: ts.ClassDeclaration, all: readonly ts.Statement[]): string[] {
  const name = nameOf(declaration);
  const generics = declaration.typeParameters ? `<${declaration.typeParameters.map(source)},>` : '';
  const levels = lineage(declaration, all).map(({ members }) => [...members]);
  const members = levels.flatMap((level, depth) => {
    const overridden = levels.slice(0, depth).flatMap((nearer) => nearer.map((member) => source(member.name)));
    return level.filter((member) => !overridden.includes(source(member.name)));
  });
  const isAbstract = has(declaration, ts.ModifierFlags.Abstract);
  const constructors = members.filter(ts.isConstructorDeclaration);
  const calls = constructors.filter((one) => !isAbstract && !has(one, ts.ModifierFlags.NonPublicAccessibilityModifier));
  // A user's subclass may have overridden any method of an abstract class, and has nothing more.
  const overrides = members
    .filter((member) => isAbstract && (ts.isMethodDeclaration(member) || has(member, ts.ModifierFlags.Abstract)))
    .filter((member) => useOfMember(member, name).length > 0)
    .map((member) => source(member).replace('abstract ', ''));
  return [
    `abstract class UseOf${name}${generics} extends ${name}${generics.replace(',>', '>')} { uses() {`,
    ...members.flatMap((member) => useOfMember(member, name)).map((use) => `void (${use});`),
    '} }',
    `declare class SubclassOf${name}${generics} extends ${name}${generics.replace(',>', '>')} {`,
    ...overrides,
    '}',
    ...(constructors.length === 0 && !isAbstract ? [`new ${name}();`] : []),
    ...calls.map((one) => `void (${generics}${forward(one, `new ${name}`)});`),
  ];
}

function useOf(statement: ts.Statement, all: readonly ts.Statement[]): string[] {
  const name = nameOf(statement);
  // The second name is needed where a parameter hides the first, as in `format`.
  if (ts.isFunctionDeclaration(statement)) return [`void (${forward(statement, `today_${name}`)});`];
  if (ts.isClassDeclaration(statement)) return useOfClass(statement, all);
  if (!ts.isVariableStatement(statement)) return [];
  const { type, initializer } = statement.declarationList.declarations[0] as ts.VariableDeclaration;
  return [`${name} satisfies ${source(type ?? initializer).replace('unique ', '')};`];
}

/**
 * The program for one package, with one use on each line. Values come from today's package. Type aliases and interfaces
 * keep their released text, so a parameter that has narrowed or a result that has widened does not compile.
 */
export function releasedProgram(snapshot: string, coreSnapshot: string): string {
  const homes = new Map<string, string>();
  const lines: string[] = [];
  for (const [specifier, names] of [coreSnapshot, snapshot].flatMap(exportLists)) {
    for (const name of names) homes.set(name, specifier);
  }
  for (const [specifier, names] of exportLists(snapshot)) {
    const aliases = names.map((name, index) => `${name} as entry${lines.length}_${index}`);
    lines.push(`import { ${aliases} } from '${specifier}';`);
  }

  const own = declarationsOf(snapshot);
  const all = [...own, ...declarationsOf(coreSnapshot)];
  const declared = new Set<string>();
  for (const statement of all) {
    const name = nameOf(statement);
    if (declared.has(name)) continue;
    declared.add(name);
    if (homes.has(name)) lines.push(`import { ${name}, ${name} as today_${name} } from '${homes.get(name)}';`);
    else if (ts.isTypeAliasDeclaration(statement) || ts.isInterfaceDeclaration(statement))
      lines.push(source(statement));
    else if (homes.has(`type ${name}`)) lines.push(`import type { ${name} } from '${homes.get(`type ${name}`)}';`);
    // Users could not name the rest.
    else lines.push(`type ${name} = any; declare const ${name}: any;`);
  }
  const uses = own.filter((statement) => homes.has(nameOf(statement))).flatMap((statement) => useOf(statement, all));
  return [...lines, ...uses].join('\n');
}
