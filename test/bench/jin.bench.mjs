import { deepEqual, throws } from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Config } from 'checkpoint-inspectors/config';
import { JinParser } from 'checkpoint-inspectors/jin';
import { parse as parseToml } from 'smol-toml';
import { bestTime, duration } from './measure.mjs';

const read = (text) => new JinParser().parse(text).get();
const refuse = (text) => throws(() => read(text), { name: 'ConfigError' });
const times = (count, part) => Array.from({ length: count }, (_, at) => part(at)).join('');

/** Ten lines a queue. */
function queues(lines, { comment, quote, limits }) {
  const queue = (at) => [
    `[queues.queue_${at}]`,
    `${comment} Jobs of team ${at}`,
    `broker = ${quote}broker-${at}.example.com${quote}`,
    `title = "Sends the mail of team ${at}"`,
    `workers = ${at + 1}`,
    `backoff = ${at}.5`,
    `durable = ${at % 3 === 0}`,
    `topics = ["mail", "bulk", "team-${at}"]`,
    `limits = ${limits}`,
    '\n',
  ];
  return times(lines / 10, (at) => queue(at).join('\n'));
}
const JIN = { comment: ';', quote: '', limits: '{"rate": 20, "burst": 50}' };
const TOML = { comment: '#', quote: '"', limits: '{rate = 20, burst = 50}' };

const SHAPES = [
  ['one long line', read, (size) => `a = [${'"b", '.repeat(size)}]`],
  ['long text with quotes', read, (size) => `a = ${'b "c;" 6" \n'.repeat(size)}`],
  [
    'rows of a template',
    read,
    (size) => `t = def(x, y) { [$x, $y] }\na = map(t) {\n${'1\tb\n'.repeat(size)}}`,
  ],
  ['text that opens brackets', read, (size) => 'a = <1 f( [ { "\n'.repeat(size)],
  ['blocks without a closing line', read, (size) => 'a = <\nb>\n'.repeat(size)],
  ['unclosed arguments', refuse, (size) => `a = inc(t) {\n${'inc(t) { [\n'.repeat(size)}`],
  ['unclosed text in arguments', refuse, (size) => `a = inc(t) {\n${'<\n'.repeat(size)}`],
];

async function row(figure, limit, work, baseline) {
  let [ours, base] = [Infinity, Infinity];
  for (let turn = 0; turn < 6; turn++) {
    ours = Math.min(ours, await bestTime(work, { rounds: 2 }));
    base = Math.min(base, await bestTime(baseline, { rounds: 2 }));
  }
  return { figure, ratio: ours / base, limit, detail: `${duration(ours)} against ${duration(base)}` };
}

function tenfold(shape, limit, work, make) {
  const [small, large] = [make(1000), make(10_000)];
  return row(
    `JIN, ten times the input: ${shape}`,
    limit,
    () => work(large),
    () => work(small),
  );
}

export default async function* () {
  const [jin, toml] = [queues(1000, JIN), queues(1000, TOML)];
  deepEqual(read(jin), structuredClone(parseToml(toml)));
  yield row(
    'JinParser on 1,000 lines, against smol-toml',
    2,
    () => read(jin),
    () => parseToml(toml),
  );
  yield tenfold('10,000 lines', 12, read, (lines) => queues(lines, JIN));
  for (const [shape, work, make] of SHAPES) yield tenfold(shape, undefined, work, make);

  const scratch = mkdtempSync(join(tmpdir(), 'jin-bench-'));
  const directory = (size) => {
    const folder = mkdtempSync(join(scratch, 'files-'));
    const count = size / 20;
    for (let at = 0; at < count; at++) {
      writeFileSync(join(folder, `${at}.jin`), `t${at} = def() { 1 }\na${at} = inc(t${(at + 1) % count})`);
    }
    return folder;
  };
  try {
    yield await tenfold('files that share templates', undefined, (folder) => new Config(folder), directory);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
