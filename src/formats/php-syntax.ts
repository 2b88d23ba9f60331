import { ConfigError } from './config-error.js';
import { Budget } from './limits.js';
import loadPhp from './load-php.cjs';
import type { SourceText } from './source-text.js';

/** The parts of php-parser's nodes that are read here. Which of them a node has depends on its `kind`. */
export interface Syntax {
  readonly kind: string;
  readonly loc: { readonly start: { readonly offset: number }; readonly end: { readonly offset: number } };
  readonly children: readonly Syntax[];
  readonly items: readonly (Syntax | null)[];
  readonly name: string | readonly string[] | null;
  readonly resolution?: string;
  readonly type: string | null;
  readonly raw: string;
  readonly value: unknown;
  readonly key: Syntax | null;
  readonly alias: Syntax | null;
  readonly expr: Syntax | null;
  readonly expression: Syntax;
  readonly what: Syntax;
  readonly offset: Syntax;
  readonly byRef?: boolean;
  readonly unpack?: boolean;
}

interface Lexer {
  readonly yylloc: { readonly first_offset: number };
  lex(): unknown;
}

/** The statements of a file. Nothing is run. */
export function parseStatements(source: SourceText, budget: Budget): readonly Syntax[] {
  const php = loadPhp();
  if (!php) {
    throw new ConfigError('Reading PHP needs the package php-parser. Run: npm install php-parser', {
      file: source.file,
    });
  }
  const engine = new php.Engine({ ast: { withPositions: true } });
  const lexer = engine.lexer as unknown as Lexer;
  holdToLimits(lexer, source, budget);
  try {
    // The library takes the CR of a blank line in a heredoc for text. This keeps every offset.
    const code = source.text.replaceAll('\r', '\n');
    // Nor does it know an opening tag that ends the file.
    return (engine.parseCode(code === '<?php' ? '' : code, '') as unknown as Syntax).children;
  } catch (error) {
    if (error instanceof ConfigError) throw error;
    throw source.error(
      lexer.yylloc.first_offset,
      'This is not valid PHP. Look for a missing comma, quote, bracket or semicolon just before it',
    );
  }
}

/** Stops the parser, which recurses, as soon as a limit is sure to be passed. */
function holdToLimits(lexer: Lexer, source: SourceText, budget: Budget): void {
  const lex = lexer.lex.bind(lexer);
  const commas = new Budget(budget.limits);
  let level = 0;
  lexer.lex = () => {
    const token = lex();
    const offset = lexer.yylloc.first_offset;
    if (token === '[' || token === '(') budget.checkLevel(++level, source, offset);
    else if (token === ']' || token === ')') level--;
    else if (token === ',' && level) commas.spend(1, source, offset);
    return token;
  };
}
