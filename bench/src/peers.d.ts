declare module 'escape-html' {
  export default function escapeHtml(text: string): string;
}

declare module 'ini' {
  export function parse(text: string): Record<string, Record<string, string>>;
}

declare module 'sprintf-js' {
  export function sprintf(format: string, ...args: unknown[]): string;
}
