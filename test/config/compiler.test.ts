import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createJiti } from 'jiti';
import { expect, test, vi } from 'vitest';
import { ROOT } from '../support/root.js';
import { folderWith } from '../support/temporary-folder.js';

const SOURCE = "import port from './port.js'; export default { port };";

/** Compiles a module with a jiti that `change` has had its way with. Every import gives 80. */
async function compileWith(change) {
  vi.resetModules();
  vi.doMock('../../src/config/modules/load-jiti.cjs', () => ({
    default: () => ({ createJiti: (...given) => change(createJiti(...given)) }),
  }));
  const { runCompiledAsync } = await import('../../src/config/modules/compiler.js');
  const file = join(folderWith({ 'app.ts': SOURCE, 'port.js': 'module.exports = 1;' }), 'app.ts');
  return runCompiledAsync(file, SOURCE, async () => 80);
}

test('the installed jiti leaves imports to the hook', async () => {
  expect((await compileWith((jiti) => jiti)).default).toEqual({ port: 80 });
});

test.each([
  ['has no options', (jiti) => Object.assign(jiti, { options: undefined })],
  ['shows no transform', (jiti) => Object.assign(jiti, { options: {} })],
  ['shows a copy of its options', (jiti) => Object.assign(jiti, { options: { ...jiti.options } })],
  [
    'has another name for its import function',
    (jiti) => {
      const { transform } = jiti.options;
      jiti.options.transform = (options) => ({
        code: transform(options).code.replaceAll('jitiImport', '_jitiImport'),
      });
      return jiti;
    },
  ],
])('a jiti that %s is refused', async (_, change) => {
  await expect(compileWith(change)).rejects.toMatchObject({
    name: 'ConfigError',
    file: expect.stringMatching(/app\.ts$/),
    reason: expect.stringContaining('Install jiti 2.7'),
  });
});

test('the range of jiti is the version that the error names', () => {
  expect(JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).dependencies.jiti).toMatch(
    /^~2\.7\.\d+$/,
  );
});
