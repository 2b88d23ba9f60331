import { fileURLToPath } from 'node:url';

/** The top of the repository. */
export const ROOT: string = fileURLToPath(new URL('../..', import.meta.url));
