import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** Runs a script of this folder in a process of its own, and parses the JSON that it prints. */
export function inProcess(script, args = [], nodeFlags = []) {
  const file = fileURLToPath(new URL(script, import.meta.url));
  return JSON.parse(execFileSync(process.execPath, [...nodeFlags, file, ...args], { maxBuffer: 1 << 26 }));
}

/** Milliseconds a call, from the quickest of several rounds: noise only ever adds time. */
export async function bestTime(work, { rounds = 7, roundMs = 50 } = {}) {
  let best = Infinity;
  for (let round = 0; round < rounds; round++) {
    const start = performance.now();
    let calls = 0;
    do {
      const result = work();
      if (result instanceof Promise) await result;
      calls++;
    } while (performance.now() - start < roundMs);
    best = Math.min(best, (performance.now() - start) / calls);
  }
  return best;
}

/** The lowest result for each name. They take turns, so that a slow spell of the machine hits all alike. */
export function lowestInTurns(names, turns, measure) {
  const lowest = Object.fromEntries(names.map((name) => [name, Infinity]));
  for (let turn = 0; turn < turns; turn++) {
    for (const name of names) lowest[name] = Math.min(lowest[name], measure(name));
  }
  return lowest;
}

export function duration(ms) {
  if (ms < 0.01) return `${Math.round(ms * 1e6).toLocaleString('en')} ns`;
  return ms < 1 ? `${(ms * 1e3).toFixed(1)} µs` : `${ms.toFixed(1)} ms`;
}
