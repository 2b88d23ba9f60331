import { expect, test } from 'vitest';
import { Inspector } from '../../src/index.js';
import { Inspector as LeanInspector } from '../../src/lean.js';
import { inspectorOf } from './inspector-of.js';

test('a near miss among the options of a run is refused, with the suggestion', async () => {
  const inspector = inspectorOf(() => {});
  expect(() => inspector.run({}, { throws: true })).toThrow('Unknown option "throws". Did you mean "throw"?');
  expect(() => inspector.run({}, { limits: { isues: 1 } })).toThrow('Did you mean "issues"?');
  await expect(inspector.runAsync({}, { parital: true })).rejects.toThrow('Did you mean "partial"?');
});

test.each(['x', undefined])('a near miss among the options of check is refused for the value %j', (value) => {
  const inspector = inspectorOf((self) => self.check('a', value, [], { optinal: true }));
  expect(() => inspector.run({})).toThrow('Unknown option "optinal". Did you mean "optional"?');
});

test('unrelated keys stay allowed', () => {
  const inspector = inspectorOf((self) => self.check('a', 'x', [], { placeholder: 'A' }));
  expect(inspector.run({}, { signal: null, format: 'json', from: 'body', force: true }).valid).toBe(true);
});

test('the lean entry suggests names as the main one does', () => {
  class Lean extends LeanInspector {
    validate() {
      this.fetch('comapny');
    }
  }
  expect(() => new Lean().add('company', new Lean()).run({})).toThrow('Did you mean "company"?');
});

test("an inspector has its latest run's warnings", () => {
  const inspector = inspectorOf((self) => self.warn('a', 'Careful'));
  expect(inspector.warnings).toEqual([]);
  expect(inspector.run({}).warnings).toBe(inspector.warnings);
  expect(inspector.warnings).toMatchObject([{ path: 'a', message: 'Careful' }]);
});

test('a subclass may still keep a field named warnings', () => {
  class Keeper extends Inspector {
    validate() {
      this.warnings = ['mine'];
    }
  }
  const keeper = new Keeper();
  keeper.run({});
  expect(keeper.warnings).toEqual(['mine']);
});
