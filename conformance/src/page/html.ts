const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

/** Markup that is safe to insert as it is. */
export class Html {
  constructor(readonly markup: string) {}
}

/** What {@link html} accepts. `false` and `undefined` insert nothing. */
export type Content = Html | string | number | false | undefined | readonly Content[];

/** Makes text safe in an HTML or XML element, and in a quoted attribute. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character);
}

function toMarkup(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (typeof content === 'object') return content.map(toMarkup).join('');
  return content === false || content === undefined ? '' : escapeHtml(String(content));
}

/** A template tag that escapes everything inserted, except the results of other such templates. */
export function html(parts: TemplateStringsArray, ...contents: Content[]): Html {
  return new Html(parts.map((part, i) => part.replace(/\n\s+/g, '\n') + toMarkup(contents[i])).join(''));
}
