import { expect, test } from 'vitest';
import { NativeDriver } from '../../src/bootstrap/index.js';
import { folderWith } from '../support/temporary-folder.js';

test('what an action module throws on import is the cause, and what a config module throws is not', async () => {
  const driver = new NativeDriver(folderWith({ 'default/a.mjs': "throw new Error('boom');" }));
  await expect(driver.actions(['default'])).rejects.toMatchObject({ line: 1, cause: { message: 'boom' } });
  await expect(driver.configs(['default'])).rejects.not.toHaveProperty('cause');
});
