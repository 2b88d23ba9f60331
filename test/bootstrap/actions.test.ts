import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { ActionError, defineAction, Engine } from '../../src/bootstrap/index.js';
import { failureOf, memoryDriver } from './drivers.js';

const engineOf = (actions) => new Engine(memoryDriver({ 'default/app': { n: 1 } }), memoryDriver(actions));

/** Actions that log their paths, from their dependencies by path. */
function logging(graph: Record<string, string[]>) {
  const log: string[] = [];
  const actions = Object.entries(graph).map(([path, needs]) => [
    path,
    defineAction(needs, () => log.push(path)),
  ]);
  return { log, engine: engineOf(Object.fromEntries(actions)) };
}

const fails = (message) => () => {
  throw new Error(message);
};

test.each([
  [{ 'default/a': ['c'], 'default/b': [], 'default/c': [] }, 'default/c default/a default/b'],
  [
    { 'default/a': ['c', 'b', 'c'], 'default/b': ['d'], 'default/c': ['d'], 'default/d': [] },
    'default/d default/c default/b default/a',
  ],
  [
    { 'eu/z': [], 'live/z': ['z'], 'default/a': ['z'], 'default/z': [], 'other/z': ['gone'] },
    'default/z live/z eu/z default/a',
  ],
  [{ 'default/a': ['b'], 'eu/b': [], 'live/c': [] }, 'eu/b default/a live/c'],
])('%j runs as %s', async (graph, order) => {
  const { engine, log } = logging(graph);
  await engine.start(['live', 'eu'].filter((name) => order.includes(name)));
  expect(log.join(' ')).toBe(order);
});

test.each([
  [{ 'default/a': ['b'], 'default/b': ['c'], 'default/c': ['b'] }, 'cycle: b -> c -> b.'],
  [{ 'default/a': ['a'] }, 'cycle: a -> a.'],
  [{ 'default/a': [], 'default/b': ['a'], 'live/a': ['b'] }, 'cycle: a -> b -> a.'],
  [{ 'default/core': [], 'default/z': ['croe'] }, /"z" depends on "croe".*Did you mean "core"/],
  [{ 'default/a': ['b'], 'other/b': [] }, '"a" depends on "b", which no loaded environment has'],
])('%j is refused before any action runs', async (graph, message) => {
  const { engine, log } = logging({ 'live/first': [], 'default/first': [], ...graph });
  await expect(engine.start('live')).rejects.toThrow(message);
  expect(log).toEqual([]);
});

test('a chain of 30,000 needs no deep stack', async () => {
  const chain = Array.from({ length: 30_000 }, (_, at) => [`default/n${at}`, [`n${at + 1}`]]);
  const { engine, log } = logging({ ...Object.fromEntries(chain), 'default/n30000': [] });
  await engine.start();
  expect(log).toEqual(['default/n30000', ...chain.map(([path]) => path).reverse()]);
});

test('actions run one at a time, are cleaned up once in reverse, and may run again', async () => {
  const step = (name) =>
    defineAction(async ({ log }, engine) => {
      log.push(`${name}${engine.fetch('app', 'n')}`);
      log.push(await sleep(1, name));
      return async () => log.push(await sleep(1, `-${name}`));
    });
  const engine = engineOf({ 'default/a': step('a'), 'default/b': step('b') });
  await engine.stop();
  for (const log of [[], []]) {
    const starting = engine.start([], { log });
    await expect(engine.start()).rejects.toThrow('await stop()');
    await starting;
    await expect(engine.start()).rejects.toThrow('await stop()');
    expect(() => engine.inspect('app', { '~standard': { validate() {} } } as never)).toThrow(
      'before start()',
    );
    await Promise.race([engine.stop(), engine.stop()]);
    await engine.stop();
    expect(log.join(' ')).toBe('a1 a b1 b -b -a');
    expect(engine.fetch('app')).toEqual({ n: 1 });
  }
});

test('a failing action stops the boot, and no failure of a clean-up is lost', async () => {
  const log: string[] = [];
  const engine = engineOf({
    'default/a': defineAction(() => () => log.push('-a')),
    'default/b': defineAction(() => fails('stuck')),
    'default/c': defineAction(async () => fails('refused')()),
    'default/d': defineAction(() => log.push('d')),
  });
  const error = await failureOf(engine.start());
  expect(error).toBeInstanceOf(ActionError);
  expect(error).toMatchObject({
    message:
      'The action "c" (default) failed: refused\nThe clean-up of the action "b" (default) failed: stuck',
    id: 'c',
    cause: { message: 'refused' },
    cleanUpErrors: [{ id: 'b', cause: { message: 'stuck' } }],
  });
  await engine.stop();
  expect(log).toEqual(['-a']);
  await expect(engine.start()).rejects.toThrow('refused');
});

test.each([undefined, null, 'text', Object.create(null)])('an action may throw %j', async (thrown) => {
  const error = await failureOf(
    engineOf({ 'default/a': defineAction(() => Promise.reject(thrown)) }).start(),
  );
  expect([error.id, error.cause]).toEqual(['a', thrown]);
});

test('stop runs every clean-up, and then reports those that threw', async () => {
  const engine = engineOf({
    'default/a': defineAction(() => fails('one')),
    'default/b': defineAction(() => fails('two')),
  });
  const error = await failureOf((await engine.start()).stop());
  expect(error).toBeInstanceOf(AggregateError);
  expect(error.errors.map(({ id, cause }) => id + cause.message)).toEqual(['btwo', 'aone']);
  await expect(engine.stop()).resolves.toBeUndefined();
});

test.each(['outside', 'inside'])('a stop from %s a running action ends the boot after it', async (place) => {
  const log: string[] = [];
  let begin;
  const begun = new Promise((resolve) => {
    begin = resolve;
  });
  const engine = engineOf({
    'default/a': defineAction(async () => {
      begin();
      await (place === 'inside' ? engine.stop() : sleep(5));
      return () => engine.stop().then(() => log.push('-a'));
    }),
    'default/b': defineAction(() => log.push('b')),
  });
  const starting = failureOf(engine.start());
  await begun;
  await engine.stop();
  expect(log).toEqual(['-a']);
  expect((await starting).message).toContain('stopped before the action "b"');
});

test.each([[[]], [[['core']]], [['core', () => {}]], [[[1], () => {}]], [[() => {}, ['core']]]])(
  'defineAction refuses %j',
  (args) => expect(() => Reflect.apply(defineAction, null, args)).toThrow('defineAction takes'),
);
