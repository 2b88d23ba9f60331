// Prints the time and the memory that one text takes, at one size and at ten times that size.
import { Config } from 'checkpoint-inspectors/config';
import { SHAPES, WRITERS } from './formats-data.mjs';
import { bestTime } from './measure.mjs';

const [format, shape] = process.argv.slice(2);

/** The bytes that a Config keeps, its text included. Several are held, to rise above the heap's noise. */
function keptBytes(text, copies) {
  const heap = () => {
    // The second collection frees the buffers that the first one found.
    globalThis.gc();
    globalThis.gc();
    const { heapUsed, external } = process.memoryUsage();
    return heapUsed + external;
  };
  const held = Array.from({ length: copies }, () => Config.parse(Buffer.from(text).toString(), format));
  Config.parse(WRITERS[format](SHAPES[shape](10)), format);
  const before = heap();
  held.length = 0;
  return (before - heap()) / copies;
}

const sizes = [1000, 10_000].map((size) => ({ text: WRITERS[format](SHAPES[shape](size)), ms: Infinity }));
for (let turn = 0; turn < 5; turn++) {
  for (const size of sizes) {
    const ms = await bestTime(() => Config.parse(size.text, format), { rounds: 1, roundMs: 100 });
    size.ms = Math.min(size.ms, ms);
  }
}
console.log(JSON.stringify(sizes.map(({ text, ms }, at) => ({ ms, bytes: keptBytes(text, at ? 2 : 20) }))));
