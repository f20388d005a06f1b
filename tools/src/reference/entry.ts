import { type Comment, type DeclarationReflection, type Reflection, ReflectionKind } from 'typedoc';
import type { MarkdownThemeContext } from 'typedoc-plugin-markdown';
import { formsOf } from './forms.js';
import { hasPrivateKey, inheritedFrom } from './outline.js';

const LABELS: Record<string, string> = { '@returns': '**Returns** ', '@throws': '**Throws** ' };

export const paragraphs = (...blocks: string[]): string => blocks.filter(Boolean).join('\n\n');

export function linkTo(context: MarkdownThemeContext, target: Reflection): string {
  return `[\`${target.name}\`](${context.urlTo(target)})`;
}

function renderComment({ helpers }: MarkdownThemeContext, comment: Comment | undefined): string {
  if (!comment) return '';
  const tags = comment.blockTags.map(({ tag, content }) => (LABELS[tag] ?? '') + helpers.getCommentParts(content));
  return paragraphs(helpers.getCommentParts(comment.summary), ...tags);
}

function renderMember(context: MarkdownThemeContext, model: DeclarationReflection): string[] {
  return formsOf(context, model).map(({ declarations, comment }) => {
    const lines = [...declarations.map((declaration) => `\`${declaration}\``), renderComment(context, comment)];
    return `- ${lines
      .filter(Boolean)
      .join('\\\n')
      .replace(/\n(?=.)/g, '\n  ')}`;
  });
}

function renderHeritage(context: MarkdownThemeContext, model: DeclarationReflection): string {
  const { flags, children = [], extendedTypes = [], implementedTypes = [] } = model;
  const ancestor = children.map(inheritedFrom).find(Boolean);
  const bases = extendedTypes.map((type) => {
    const isHidden = type.type === 'reference' && !type.reflection;
    return isHidden && ancestor ? linkTo(context, ancestor) : context.partials.someType(type);
  });
  const interfaces = implementedTypes.map((type) => context.partials.someType(type));
  const sentences = [
    flags.isAbstract && 'Abstract.',
    bases.length > 0 && `Extends ${bases.join(', ')}.`,
    interfaces.length > 0 && `Implements ${interfaces.join(', ')}.`,
  ];
  return sentences.filter(Boolean).join(' ');
}

/** One export: its heading, its declaration, its doc comment, and the members that no other entry shows. */
export function renderEntry(context: MarkdownThemeContext, model: DeclarationReflection): string {
  const heading = `### \`${model.name}\``;
  if (model.kindOf(ReflectionKind.ClassOrInterface) || model.children) {
    const members = (model.children ?? []).filter((member) => !inheritedFrom(member) && !hasPrivateKey(member));
    const list = members.flatMap((member) => renderMember(context, member)).join('\n');
    return paragraphs(heading, renderHeritage(context, model), renderComment(context, model.comment), list);
  }
  const forms = formsOf(context, model).flatMap(({ declarations, comment }) => [
    `\`\`\`ts\n${declarations.join('\n')}\n\`\`\``,
    renderComment(context, comment),
  ]);
  return paragraphs(heading, ...forms);
}
