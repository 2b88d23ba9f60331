import type { Command } from './command.js';
import { COMMANDS } from './commands.js';

type Row = readonly [name: string, text: string];

const HELP: Row = ['-h, --help', 'Show this help'];
const EXIT_CODES = 'Exit codes: 0 valid, 1 a fault in a config, 2 wrong usage or an unusable schema.';

export function usageOf(name = '<command>', command?: Command): string {
  return `Usage: checkpoint ${name} ${command?.usage ?? '[options]'}`;
}

export function generalHelp(): string {
  return [
    usageOf(),
    section(
      'Commands',
      Object.entries(COMMANDS).map(([name, { summary }]) => [name, summary]),
    ),
    section('Options', [HELP, ['-v, --version', 'Show the version']]),
    `Run "checkpoint <command> --help" for the options of a command.\n${EXIT_CODES}`,
  ].join('\n\n');
}

export function commandHelp(name: string, command: Command): string {
  const options = Object.entries(command.options).map(([option, { value, help }]): Row => {
    const placeholder = typeof value === 'string' ? `<${value}>` : value?.join('|');
    return [placeholder ? `--${option} ${placeholder}` : `--${option}`, help];
  });
  return [usageOf(name, command), command.description, section('Options', [...options, HELP])].join('\n\n');
}

function section(title: string, rows: readonly Row[]): string {
  const width = Math.max(...rows.map(([name]) => name.length));
  return [`${title}:`, ...rows.map(([name, text]) => `  ${name.padEnd(width)}  ${text}`)].join('\n');
}
