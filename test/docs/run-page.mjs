// Runs the modules of one page, in its scratch folder, and writes what went wrong to stderr.
import { pathToFileURL } from 'node:url';
import { format, inspect, isDeepStrictEqual } from 'node:util';

const { modules, places } = JSON.parse(process.argv.splice(2)[0]);
const unreached = new Set([...places, ...modules.map(({ place }) => place)]);
const show = (value) => inspect(value, { depth: null });

function settle(place, fault) {
  unreached.delete(place);
  if (!fault) return;
  process.stderr.write(`${place} ${fault}\n`);
  process.exitCode = 1;
}

function compareError(place, error, expected) {
  settle(place, !String(error).includes(expected) && `should throw "${expected}" but threw "${error}"`);
}

globalThis.__docs = {
  equal(place, actual, expected) {
    settle(place, !isDeepStrictEqual(actual, expected) && `says ${show(expected)} but is ${show(actual)}`);
    return actual;
  },
  throws(place, work, expected) {
    try {
      work();
      settle(place, 'did not throw');
    } catch (error) {
      compareError(place, error, expected);
    }
  },
  rejects: (place, work, expected) =>
    work().then(
      () => settle(place, 'did not throw'),
      (error) => compareError(place, error, expected),
    ),
};

process.on('exit', () => {
  for (const place of unreached) settle(place, 'was never reached');
});

for (const { file, place, output } of modules) {
  let printed = '';
  console.log = (...values) => {
    printed += `${format(...values)}\n`;
  };
  try {
    await import(pathToFileURL(file).href);
    const differs = output !== undefined && output.trimEnd() !== printed.trimEnd();
    settle(place, differs && `should print\n${output}but printed\n${printed}`);
  } catch (error) {
    settle(place, `threw ${error?.stack ?? error}`);
  }
}
