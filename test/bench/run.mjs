// Runs every *.bench.mjs beside this file, or those named as arguments, and prints one table.
// A suite's default export yields rows: { figure, ratio, limit?, detail }. A lower ratio is better.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';

const suites = readdirSync(new URL('.', import.meta.url))
  .filter((file) => file.endsWith('.bench.mjs'))
  .map((file) => file.replace('.bench.mjs', ''));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : suites;
const unknown = chosen.filter((name) => !suites.includes(name));
if (unknown.length) throw new Error(`No suite named ${unknown}. There are: ${suites.join(', ')}`);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`);
console.log('| Figure | Ratio | Goal | Measured |\n|---|---|---|---|');
for (const name of chosen) {
  const { default: suite } = await import(`./${name}.bench.mjs`);
  for await (const { figure, ratio, limit, detail } of suite()) {
    const goal = limit === undefined ? '' : `≤ ${limit}×${ratio > limit ? ', **missed**' : ''}`;
    console.log(`| ${figure} | ${ratio.toFixed(2)}× | ${goal} | ${detail} |`);
  }
}
