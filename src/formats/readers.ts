import type { Reader } from './reader.js';

/** The reader of each format, by its file extension. */
export const READERS: Readonly<Record<string, Reader>> = {};
