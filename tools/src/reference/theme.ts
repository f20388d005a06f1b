// The plugin's own layout gives each parameter, result and tag a heading. This one gives a heading only to an export.
import type { DeclarationReflection, Reflection } from 'typedoc';
import { type MarkdownPageEvent, MarkdownTheme, MarkdownThemeContext } from 'typedoc-plugin-markdown';
import { linkTo, paragraphs, renderEntry } from './entry.js';
import { locate, sectionsOf } from './outline.js';
import type { EntryPoint } from './project.js';

const NOTICE = '<!-- Generated from the doc comments. Edit those, then run: npm run generate -->';

class CompactContext extends MarkdownThemeContext {
  override urlTo(target: Reflection): string {
    const { page, anchor } = locate(target);
    return page === this.page.model.name ? `#${anchor}` : `${page}.md#${anchor}`;
  }
}

function renderIndex(entryPoints: readonly EntryPoint[]): string {
  const rows = entryPoints.map(({ page, specifier, description }) => `| [${specifier}](${page}.md) | ${description} |`);
  return paragraphs(
    '# API reference',
    '[Porting from C](../porting.md) explains the types, errors and conventions that all packages share.',
    ['| import | holds |', '| --- | --- |', ...rows].join('\n'),
  );
}

function renderModule(context: CompactContext, module: DeclarationReflection, entryPoint: EntryPoint): string {
  const listLinks = (label: string, targets: Reflection[]): string =>
    targets.length > 0 ? `**${label}:** ${targets.map((target) => linkTo(context, target)).join(', ')}` : '';
  const sections = sectionsOf(module);
  const reexported = (module.children ?? []).flatMap((child) =>
    child.isReference() ? [child.getTargetReflectionDeep()] : [],
  );
  return paragraphs(
    `# ${entryPoint.specifier}`,
    `${entryPoint.description}. Part of the [API reference](README.md).`,
    `In the all-in-one package, import these from \`${entryPoint.specifier.slice(1)}\`.`,
    ...sections.map(({ title, exports }) => listLinks(title, exports)),
    listLinks('Re-exported', reexported),
    ...sections.flatMap(({ title, exports }) => [
      `## ${title}`,
      ...exports.map((model) => renderEntry(context, model)),
    ]),
  );
}

/** A theme that writes a page for each entry point, and an index of them. */
export function compactTheme(entryPoints: readonly EntryPoint[]): typeof MarkdownTheme {
  return class extends MarkdownTheme {
    override getRenderContext(page: MarkdownPageEvent<Reflection>): MarkdownThemeContext {
      const context = new CompactContext(this, page, this.application.options);
      const entryPoint = entryPoints.find((candidate) => candidate.page === page.model.name);
      context.templates.reflection = ({ model }) =>
        paragraphs(NOTICE, entryPoint ? renderModule(context, model, entryPoint) : renderIndex(entryPoints));
      return context;
    }
  };
}
