import { expect, test } from 'vitest';
import { Config } from '../../src/config/index.js';
import { SAMPLES, SETTINGS } from './samples.js';

test.each(Object.entries(SAMPLES))('the same settings load from %s', (format, text) => {
  expect(Config.parse(text, format).toObject()).toEqual(SETTINGS);
});
