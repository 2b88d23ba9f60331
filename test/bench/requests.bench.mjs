import { duration, inProcess } from './measure.mjs';
import { KINDS } from './requests-kinds.mjs';

// On one thread, the processor time is that of the request and its garbage, however busy the machine is.
const FLAGS = ['--max-old-space-size=256', '--single-threaded'];

function compare(kind, encoding) {
  try {
    const [valid, worst] = inProcess('requests-worker.mjs', [kind, encoding], FLAGS);
    const detail = `${duration(worst.ms)} against ${duration(valid.ms)}, ${Math.round(worst.bytes / 1000)} kB`;
    return { ratio: worst.ms / valid.ms, detail };
  } catch (error) {
    if (!`${error.stderr}`.includes('heap out of memory')) throw error;
    return { ratio: Infinity, detail: 'out of memory' };
  }
}

export default function* () {
  for (const [kind, make] of Object.entries(KINDS))
    for (const encoding of make().encodings ?? ['json'])
      yield { figure: `Worst request / valid: ${kind}, ${encoding}`, limit: 20, ...compare(kind, encoding) };
}
