export { type Content, escapeHtml, type Html, html } from './html.js';
export { type Page, renderPage, type Section } from './shell.js';
export { renderTable, type TableContent } from './table.js';
