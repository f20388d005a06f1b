export { type Content, escapeHtml, type Html, html } from './html.js';
export { type Page, renderPage, type Section } from './shell.js';
