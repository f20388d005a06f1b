// Probes a browser. It runs as the page's own script, to which the page's Content-Security-Policy applies.
import { probe } from './probe.js';

const frame = document.body.appendChild(document.createElement('iframe'));
const { Uint8Array: Foreign } = frame.contentWindow as unknown as typeof globalThis;
const findings = fetch('/cases.json').then(async (response) => probe(await response.json(), Foreign));
Object.assign(globalThis, { findings });
