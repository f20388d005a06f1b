export function compile(sourceUrl: URL, options?: { pkgConfig?: string }): string;
