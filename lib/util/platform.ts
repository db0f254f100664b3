/** A page or a worker. Deno, Bun and edge workers have neither. */
export const inBrowser = (): boolean => 'document' in globalThis || 'importScripts' in globalThis;

export const pageUrl = (): string | undefined => (globalThis as { location?: { href: string } }).location?.href;
