// Runs every suite in this folder against the built package: npm run conformance -- <corpus folder>
// A suite is a .ts file whose default export is a Suite.
import { readdirSync, statSync } from 'node:fs';
import { resolve } from 'node:path';

/** One case of the corpus. It fails by throwing, as `node:assert` does. */
export interface Case {
  readonly name: string;
  readonly run: () => unknown;
}

/** Lists its cases in the corpus folder, or none when the folder lacks its part. */
export type Suite = (corpus: string) => Iterable<Case> | AsyncIterable<Case>;

const corpus = resolve(process.argv[2] ?? '../shared/corpus');
let passed = 0;
let failed = 0;

function fail(name: string, error: unknown): void {
  failed++;
  console.log(`FAIL ${name}: ${error instanceof Error ? error.message : error}`);
}

async function runSuite(file: string): Promise<void> {
  const { default: suite }: { default?: Suite } = await import(new URL(file, import.meta.url).href);
  // A file without a default export is a helper of some suite.
  if (!suite) return;
  const before = passed + failed;
  for await (const { name, run } of suite(corpus)) {
    try {
      await run();
      passed++;
    } catch (error) {
      fail(`${file} ${name}`, error);
    }
  }
  console.log(`${file}: ${passed + failed - before} cases`);
}

if (statSync(corpus, { throwIfNoEntry: false })?.isDirectory()) {
  const files = readdirSync(new URL('.', import.meta.url)).filter((file) =>
    /^(?!run\.)[\w-]+\.ts$/.test(file),
  );
  for (const file of files.sort()) await runSuite(file).catch((error) => fail(file, error));
}
if (!passed && !failed) console.log(`No cases in ${corpus}. Usage: npm run conformance -- <corpus folder>`);
console.log(`conformance: ${passed} passed, ${failed} failed`);
process.exitCode = failed || !passed ? 1 : 0;
