import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { FLOODS } from './floods.mjs';

async function outcome(name, over) {
  const args = ['--max-old-space-size=256', 'test/limits/cases.mjs', name, `${over}`];
  return (await promisify(execFile)(process.execPath, args)).stdout.trim();
}

test.concurrent.each([
  ['file size', 'limit of 16 MiB'],
  ['levels in a file', 'limit of 100 levels'],
  ['levels under an inspector', 'limit of 100 levels'],
  ['values after aliases', 'limit of 1,000,000 values'],
  ['issues', 'limit of 10000 issues'],
  ['body size', 'limit of 1048576 bytes'],
  ['body fields', 'limit of 10000'],
])('%s: the limit itself is accepted, and one more is refused', async (name, message) => {
  expect(await outcome(name, 0)).toBe('accepted');
  expect(await outcome(name, 1)).toContain(message);
});

test.concurrent.each([
  ['cyclic data', 'limit of 100 levels'],
  ['a million faults', 'limit of 10000 issues'],
  ['a YAML alias bomb', 'limit of 1,000,000 values'],
  ['XML entity expansion', 'limit'],
  ['a JIN template bomb', 'limit of 1,000,000 values'],
])('%s meets a limit', async (name, message) => {
  expect(await outcome(name, 1)).toContain(message);
});

test.concurrent.each(Object.keys(FLOODS))('%s is refused before it fills the heap', async (name) => {
  expect(await outcome(name, 1)).toContain('limit of 1,000,000 values');
});
