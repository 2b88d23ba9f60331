import { deepEqual, throws } from 'node:assert/strict';
import { Config } from 'checkpoint-inspectors/config';
import { parseYini } from 'checkpoint-inspectors/yini';
import { parse as parseToml } from 'smol-toml';
import { bestTime, duration } from './measure.mjs';

const repeat = (count, part) => Array.from({ length: count }, (_, at) => part(at)).join('');

/** Ten lines a service, which differ between the two languages only in the header and the object. */
function services(lines, header, separator) {
  return repeat(
    lines / 10,
    (at) => `${header(`service_${at}`)}
# Settings of service ${at}
host = "host-${at}.example.com"
port = ${8000 + at}
ratio = ${at}.25
enabled = ${at % 2 === 0}
tags = ["web", "internal", "zone-${at}"]
pool = { min${separator} 2, max${separator} ${at + 10} }
description = "Answers the requests of region ${at}"

`,
  );
}
const yini = (lines) => services(lines, (name) => `^ ${name}`, ':');
const toml = (lines) => services(lines, (name) => `[${name}]`, ' =');

const HOSTILE = {
  'one long line': (size) => `a = [${'1, '.repeat(size)}]`,
  'many warnings': (size) => 'a = 1\n'.repeat(size),
  'many warnings on one line': (size) => `a = {${'b: 1, '.repeat(size)}}`,
  'many escapes': (size) => `a = C"${'\\u00e9'.repeat(size)}"`,
  'a long concatenation': (size) => `a = ""${' + "b"'.repeat(size)}`,
  'the longest numbers': (size) => `a = [${`0z${'9'.repeat(4000)},`.repeat(size / 1000)}]`,
};

/** The best time of each piece of work. They take turns, so that a slow spell hits all alike. */
async function timesOf(...works) {
  const times = works.map(() => Infinity);
  for (let turn = 0; turn < 8; turn++) {
    for (const [at, work] of works.entries()) {
      times[at] = Math.min(times[at], await bestTime(work, { rounds: 2, roundMs: 30 }));
    }
  }
  return times;
}

async function compare(figure, limit, work, baseline) {
  const [time, base] = await timesOf(work, baseline);
  return { figure, ratio: time / base, limit, detail: `${duration(time)} against ${duration(base)}` };
}

function growth(shape, limit, small, large, read = parseYini) {
  return compare(
    `YINI, ten times the input: ${shape}`,
    limit,
    () => read(large),
    () => read(small),
  );
}

export default async function* yiniFigures() {
  const [text, peerText] = [yini(1000), toml(1000)];
  deepEqual(parseYini(text).value, structuredClone(parseToml(peerText)));
  const peer = () => parseToml(peerText);
  yield compare('parseYini on 1,000 lines, against smol-toml', 2, () => parseYini(text), peer);
  yield compare(
    'Config on 1,000 lines of YINI, against smol-toml',
    2,
    () => Config.parse(text, 'yini').get(),
    peer,
  );
  yield growth('10,000 lines', 12, text, yini(10_000));
  for (const [shape, make] of Object.entries(HOSTILE))
    yield growth(shape, undefined, make(1000), make(10_000));
  const digits = (size) => `a = ${'9'.repeat(size)}`;
  const refuse = (number) => throws(() => parseYini(number), /longer than/);
  yield growth('a huge number, refused', undefined, digits(1e5), digits(1e6), refuse);
}
