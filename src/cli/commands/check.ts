import type { Command, Options } from '../command.js';
import { configOptions, loadConfig, READING } from '../config-files.js';
import { UsageError } from '../failure.js';
import { FORMATS, syntaxFindings, writeFindings, writeSummary } from '../findings.js';
import { inspect } from '../inspection.js';
import { SchemaFile } from '../schema-file.js';

const OPTIONS = {
  schema: { value: 'file', help: 'A schema in any format, or a module that exports one or an inspector' },
  format: { value: FORMATS, help: 'How to report (default: text)' },
  ...READING,
} as const satisfies Options;

export const command: Command<typeof OPTIONS> = {
  usage: '<path>... --schema <file> [options]',
  description: 'Merges the files and directories in order, and reports every issue with its file and line.',
  options: OPTIONS,

  async run(call) {
    const { schema: file, format = 'text' } = call.options;
    if (!file)
      throw new UsageError('Name a schema with --schema <file>. "checkpoint init" writes a first one.');
    const options = configOptions(call);
    const { config, errors } = loadConfig(call.operands, options);
    const schema = new SchemaFile(file, options);
    // With a layer missing, the schema would report values that are in fact set or overridden.
    const findings = errors.length ? syntaxFindings(errors) : (await inspect(schema, config)).report;
    const code = writeFindings(findings, call.out, format);
    if (format === 'text') writeSummary(findings.toJSON(), call.out);
    return code;
  },
};
