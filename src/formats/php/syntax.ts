import { ConfigError } from '../config-error.js';
import { mayHoldMoreThan } from '../count-first.js';
import { Budget } from '../limits.js';
import type { SourceText } from '../text/source-text.js';
import loadPhp from './load-php.cjs';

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
  /** Whether spaces and comments are tokens too. */
  all_tokens: boolean;
  readonly EOF: unknown;
  readonly yytext: string;
  setInput(code: string): void;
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
  holdToDepth(lexer, source, budget);
  try {
    // The library takes the CR of a blank line in a heredoc for text. This keeps every offset.
    const code = source.text.replaceAll('\r', '\n');
    if (mayHoldMoreThan(0, code)) countItems(lexer, code, source, new Budget(budget.limits));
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

/** Stops the parser, which recurses, as soon as the brackets nest too deeply. */
function holdToDepth(lexer: Lexer, source: SourceText, budget: Budget): void {
  const lex = lexer.lex.bind(lexer);
  let level = 0;
  lexer.lex = () => {
    const token = lex();
    if (token === '[' || token === '(') budget.checkLevel(++level, source, lexer.yylloc.first_offset);
    else if (token === ']' || token === ')') level--;
    return token;
  };
}

/** Counts the returned array and its items by their tokens alone, since the parser's tree takes a kilobyte an item. */
function countItems(lexer: Lexer, code: string, source: SourceText, budget: Budget): void {
  lexer.all_tokens = false;
  lexer.setInput(code);
  let hasReturned = false;
  let awaitsItem = false;
  let previous = '';
  for (let token = lexer.lex(); token !== lexer.EOF; token = lexer.lex()) {
    if (awaitsItem && token !== ']' && token !== ')') budget.spend(1, source, lexer.yylloc.first_offset);
    const word = lexer.yytext.toLowerCase();
    hasReturned ||= word === 'return';
    const opensArray = token === '[' || (token === '(' && previous === 'array');
    awaitsItem = hasReturned && (word === 'return' || opensArray || token === ',');
    previous = word;
  }
}
