import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Validator } from '../../src/index.js';
import { BLANK, inspectorOf, named, REQUIRED } from './inspector-of.js';

function tree() {
  const node = inspectorOf((self, data) => {
    if (data.kids !== undefined) self.fetch('kids').runEach(data.kids);
    self.check('name', data.name, ['notBlank']);
  });
  return node.add('kids', node);
}

const nested = (levels) => (levels === 1 ? { name: 'a' } : { name: 'a', kids: [nested(levels - 1)] });

describe('children', () => {
  test('one child serves two names', () => {
    const child = named();
    const parent = inspectorOf(
      (self) => {
        const [home, work] = [self.fetch('home'), self.fetch('work')];
        expect(home.run({ name: ' ' }).getMessages()).toEqual({ name: [BLANK] });
        expect(work.run({}).issues).toMatchObject([{ path: 'name', segments: ['name'] }]);
      },
      { home: child, work: child },
    );
    expect(parent.run({}).getMessages()).toEqual({ 'home.name': [BLANK], 'work.name': [REQUIRED] });
  });

  test('an inspector may be its own child', () => {
    const inspector = tree();
    inspector.run({ kids: [{ name: 'a', kids: [{}, null] }] });
    expect(Object.keys(inspector.getMessages())).toEqual(['kids.0.kids.0.name', 'kids.0.kids.1', 'name']);
  });

  test.each([
    ['text', 'This field must be a list'],
    [{ 0: {}, length: 1 }, 'This field must be a list'],
    [null, REQUIRED],
  ])('runEach logs one message for %j', (kids, message) => {
    expect(tree().run({ name: 'a', kids }).getMessages()).toEqual({ kids: [message] });
  });

  test('absent data never reaches validate', () => {
    const never = inspectorOf(() => expect.unreachable());
    expect(never.run(undefined).getMessages()).toEqual({ '': [REQUIRED] });
    expect(
      inspectorOf((self) => self.fetch('a').run(null), { a: never })
        .run({})
        .getMessages(),
    ).toEqual({ a: [REQUIRED] });
  });

  test('a child kept from an earlier run is refused, and leaves that report alone', () => {
    let kept;
    const inspector = inspectorOf(
      (self, data) => {
        kept ??= self.fetch('a');
        kept.run(data);
      },
      { a: named() },
    );
    const first = inspector.run({ name: 'A' });
    expect(() => inspector.run({})).toThrow('No run is in progress');
    expect(first.valid).toBe(true);
  });

  test('an unknown or unusable child throws', () => {
    expect(() => inspectorOf((self) => self.fetch('persn'), { person: named() }).run({})).toThrow(
      'Did you mean "person"?',
    );
    expect(() => named().add('a', undefined)).toThrow('must be an inspector');
  });

  test('a child that a run skipped has no messages', () => {
    const child = named();
    const parent = inspectorOf((self, data) => data.go && self.fetch('a').run({}), { a: child });
    parent.run({ go: true });
    expect(child.getMessages('name')).toEqual([REQUIRED]);
    parent.run({});
    expect([parent.countMessages(), child.countMessages()]).toEqual([0, 0]);
  });

  test('hasMessages reads the current run from where it is called', () => {
    const seen = [];
    const child = inspectorOf((self) => {
      seen.push(self.hasMessages(), self.hasMessages('a'));
      self.log('a', true);
      seen.push(self.hasMessages('a'), self.countMessages());
    });
    inspectorOf(
      (self) => {
        self.log('a', true).fetch('kid').run({});
        seen.push(self.hasMessages('kid.a'), self.hasMessages('kid', { deep: false }));
      },
      { kid: child },
    ).run({});
    expect(seen).toEqual([false, false, true, 1, true, false]);
  });

  test('context reaches the whole tree', () => {
    const child = inspectorOf((self) => self.log('', self.context));
    const parent = inspectorOf((self) => self.fetch('a').runEach([1]), { a: child });
    expect(parent.run({}, { context: 'here' }).getMessages()).toEqual({ 'a.0': ['here'] });
  });

  test('a partial run skips undefined keys, but not null, list items or the body', () => {
    const parent = inspectorOf(
      (self, data) => {
        self.check('a', data.a, []).fetch('one').run(data.one);
        self.fetch('many').runEach(data.many);
      },
      { one: named(), many: named() },
    );
    const paths = (data) => Object.keys(parent.run(data, { partial: true }).getMessages());
    expect(paths({})).toEqual([]);
    expect(paths({ one: {} })).toEqual([]);
    expect(paths({ a: null, one: { name: '' }, many: [undefined] })).toEqual(['a', 'one.name', 'many.0']);
    expect(paths(undefined)).toEqual(['']);
  });

  test('no JSON value makes a run throw', () => {
    const inspector = tree();
    const body = fc.oneof(fc.jsonValue(), fc.record({ name: fc.jsonValue(), kids: fc.jsonValue() }));
    fc.assert(
      fc.property(body, (data) => {
        const report = inspector.run(data);
        expect(report.valid).toBe(report.issues.length === 0);
      }),
      { seed: 1, numRuns: 2000 },
    );
  });
});

describe('limits', () => {
  test('100 levels pass and 101 do not', () => {
    expect(tree().run(nested(100)).valid).toBe(true);
    expect(tree().run(nested(101)).issues).toMatchObject([
      { rule: 'depthLimit', message: expect.stringContaining('limit of 100 levels') },
    ]);
    expect(tree().run(nested(101), { limits: { depth: 101 } }).valid).toBe(true);
    expect(
      tree()
        .setValidator(new Validator({ limits: { depth: 2 } }))
        .run(nested(3)).valid,
    ).toBe(false);
  });

  test('a cycle that branches ends with one message', () => {
    const data = { name: 'a', kids: [] };
    data.kids.push(data, data, data);
    expect(tree().run(data).issues).toMatchObject([{ rule: 'depthLimit' }]);
  });

  test('10,000 issues are kept, and one more truncates', () => {
    const run = (count) => tree().run({ name: 'a', kids: Array(count).fill({}) });
    expect(run(10_000).truncated).toBe(false);
    const report = run(10_001);
    expect([report.valid, report.countMessages(), report.toJSON().truncated]).toEqual([false, 10_000, true]);
    expect(report.format()).toMatch(/limit of 10000 issues$/);
  });

  test('a dropped message still guards a lookup', () => {
    const inspector = inspectorOf((self) => {
      self.log('a', true).log('b', true);
      if (!self.hasMessages('b')) expect.unreachable();
    });
    expect(inspector.run({}, { limits: { issues: 1 } }).truncated).toBe(true);
  });
});
