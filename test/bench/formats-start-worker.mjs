// Prints the milliseconds from before the first import to an inspected value.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const [library, schemaFile, ...files] = process.argv.slice(2);
const schema = JSON.parse(readFileSync(schemaFile, 'utf8'));

const LIBRARIES = {
  async checkpoint() {
    const [{ SchemaInspector }, { Config }] = await Promise.all([
      import('checkpoint-inspectors'),
      import('checkpoint-inspectors/config'),
    ]);
    const config = new Config();
    for (const file of files) config.load(file);
    return new SchemaInspector(schema).run(config, true).value;
  },
  async convict() {
    const { default: convict } = await import('convict');
    if (files[0].endsWith('.yaml')) {
      convict.addParser({ extension: 'yaml', parse: createRequire(import.meta.url)('yaml').parse });
    }
    return convict(schema).loadFile(files).validate({ allowed: 'strict' }).getProperties();
  },
};

const start = performance.now();
const value = await LIBRARIES[library]();
console.log(JSON.stringify({ ms: performance.now() - start, value }));
