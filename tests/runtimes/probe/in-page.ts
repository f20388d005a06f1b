// Probes a browser. It runs as the page's own script, to which the page's Content-Security-Policy applies.
import { probe } from './probe.js';

const frame = document.body.appendChild(document.createElement('iframe'));
const { Uint8Array: Foreign } = frame.contentWindow as unknown as typeof globalThis;
const post = (body: unknown): Promise<Response> => fetch('/findings', { method: 'POST', body: JSON.stringify(body) });
const postError = (error: unknown): Promise<Response> => post({ error: String(error) });

addEventListener('error', ({ error }) => postError(error));
addEventListener('unhandledrejection', ({ reason }) => postError(reason));
fetch('/cases.json')
  .then(async (response) => probe(await response.json(), Foreign))
  .then(post, postError);
