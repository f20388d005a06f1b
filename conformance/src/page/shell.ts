import { type Content, Html, html } from './html.js';
import { STYLE } from './style.js';

/** A part of a page, with a heading and a link in the navigation bar. */
export interface Section {
  id: string;
  title: string;
  /** Stands above the body in place of the title. */
  heading?: string;
  body: Content;
}

export interface Page {
  /** What follows "charstar" in the title. */
  title: string;
  /** What stands under the title. */
  lead: Content;
  sections: readonly Section[];
  footer?: Content;
  /** More CSS. It is trusted, so it must hold no user's text. */
  style?: string;
  /** Runs once the page is parsed. It is trusted, so it must hold no user's text. */
  script?: string;
  /** Any JSON value, user's text included; the script finds it as the text of the element `#data`. */
  data?: unknown;
}

// The page can load nothing, whatever it holds.
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

function embedJson(data: unknown): Html {
  const json = JSON.stringify(data).replaceAll('<', '\\u003c');
  return html`<script type="application/json" id="data">${new Html(json)}</script>`;
}

/** A whole, self-contained HTML document that works offline, in light and dark, and on a phone. */
export function renderPage({ title, lead, sections, footer, style = '', script, data }: Page): string {
  return html`<!doctype html>
    <html lang="en">
    <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="${POLICY}">
      <link rel="icon" href="data:,">
      <title>charstar ${title}</title>
      <style>${new Html(STYLE + style)}</style>
    </head>
    <body>
      <header class="column"><h1><span class="brand">charstar</span> ${title}</h1>${lead}</header>
      <nav aria-label="Sections"><div class="column">
        ${sections.map((section) => html`<a href="#${section.id}">${section.title}</a>`)}
      </div></nav>
      <main class="column">
        ${sections.map((section) => html`<section id="${section.id}"><h2>${section.heading ?? section.title}</h2>${section.body}</section>`)}
      </main>
      <footer class="column muted">${footer}</footer>
      ${data !== undefined && embedJson(data)}
      ${script !== undefined && html`<script>${new Html(script)}</script>`}
    </body>
    </html>\n`.markup;
}
