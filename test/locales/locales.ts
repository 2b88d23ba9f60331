import { readdirSync } from 'node:fs';

/** Every file in src/locales that is named after a language tag, so that a new one is tested too. */
export const MODULES = await Promise.all(
  readdirSync(new URL('../../src/locales', import.meta.url))
    .flatMap((file) => /^([a-z]{2,3}(?:-\w+)*)\.ts$/.exec(file)?.[1] ?? [])
    .map(async (code) => [code, await import(`../../src/locales/${code}.ts`)] as const),
);

export const LOCALES = Object.fromEntries(MODULES.map(([code, module]) => [code, module.default]));
