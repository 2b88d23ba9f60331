import { join } from 'node:path';
import { Engine, NativeDriver } from '../../src/bootstrap/index.js';
import { folderWith } from '../support/temporary-folder.js';

/** A driver of a user's own: `{ 'production/routes/main': definition }`. */
export function memoryDriver(items: Record<string, unknown> = {}) {
  const entries = Object.entries(items).map(([path, item]) => {
    const [environment, ...id] = path.split('/');
    return { environment, id: id.join('/'), config: item, action: item };
  });
  return {
    environments: async () => ['default', ...entries.map(({ environment }) => environment)],
    configs: () => entries,
    actions: async () => entries,
  } as never;
}

/** An engine on config files, and on actions in memory. */
export function engineWith(files: Record<string, string>, actions = {}, options = {}) {
  const root = folderWith(files);
  const engine = new Engine(new NativeDriver(root, options), memoryDriver(actions));
  return {
    engine,
    at: (file: string, line: number, column: number) => ({ file: join(root, file), line, column }),
  };
}

export function failureOf(work: Promise<unknown>) {
  return work.then(
    () => Promise.reject(new Error('It did not fail')),
    (error) => error,
  );
}
