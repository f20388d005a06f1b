import { type DeclarationReflection, type Reflection, ReflectionKind } from 'typedoc';

export interface Section {
  title: string;
  exports: DeclarationReflection[];
}

const KINDS = {
  Classes: ReflectionKind.Class,
  Functions: ReflectionKind.Function,
  Constants: ReflectionKind.Variable,
  Types: ReflectionKind.Interface | ReflectionKind.TypeAlias | ReflectionKind.Enum,
};

/** A module's own exports, in the order of its page. */
export function sectionsOf(module: DeclarationReflection): Section[] {
  const byName = (module.children ?? []).toSorted((a, b) => a.name.localeCompare(b.name, 'en'));
  return Object.entries(KINDS)
    .map(([title, kind]) => ({ title, exports: byName.filter((child) => child.kindOf(kind)) }))
    .filter(({ exports }) => exports.length > 0);
}

/** The export that declares an inherited `member`, if one does. A base that is not exported may stand between. */
export function inheritedFrom(member: DeclarationReflection): Reflection | undefined {
  if (!member.inheritedFrom) return undefined;
  const { project } = member;
  const owner = project.getSymbolIdFromReflection(member)?.qualifiedName.split('.')[0];
  const declaring = project.getReflectionsByKind(ReflectionKind.ClassOrInterface).find(({ name }) => name === owner);
  return declaring ?? member.inheritedFrom.reflection?.parent;
}

/** Whether `member` is keyed by a symbol that no package exports, which makes it private. */
export function hasPrivateKey({ name, project }: DeclarationReflection): boolean {
  const symbol = /^\[([A-Z_]+)\]$/.exec(name)?.[1];
  const constants = project.getReflectionsByKind(ReflectionKind.Variable);
  return symbol !== undefined && !constants.some((constant) => constant.name === symbol);
}

/** The page and the anchor of the export that is, or holds, `target`. */
export function locate(target: Reflection): { page: string; anchor: string } {
  const module = target.parent as DeclarationReflection;
  if (!module.kindOf(ReflectionKind.Module)) return locate(module);
  // Headings that differ only in case, such as `ref` and `Ref`, get numbered anchors.
  const slug = target.name.toLowerCase();
  const headings = sectionsOf(module).flatMap(({ exports }) => exports);
  const rank = headings.filter(({ name }) => name.toLowerCase() === slug).findIndex(({ id }) => id === target.id);
  return { page: module.name, anchor: rank > 0 ? `${slug}-${rank}` : slug };
}
