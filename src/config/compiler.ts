import type { Jiti } from 'jiti';
import { lendRequire } from '../formats/lend-require.js';
import loadJiti from './load-jiti.cjs';

/** Compiles and runs TypeScript in memory, resolving imports from `path`. */
export function compilerFor(path: string): Jiti {
  const jiti = lendRequire(() =>
    loadJiti().createJiti(path, {
      fsCache: false,
      moduleCache: true,
      interopDefault: true,
      // jiti leaves other files to Node, so packages and JavaScript are the application's own instances.
      extensions: ['.ts', '.mts', '.cts', '.tsx'],
    }),
  );
  const { transform } = jiti.options;
  if (transform) jiti.options.transform = (options) => lendRequire(() => transform(options));
  return jiti;
}
