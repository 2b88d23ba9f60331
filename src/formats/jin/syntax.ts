import type { ScalarNode } from '../nodes/node.js';
import type { SourceText } from '../text/source-text.js';

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** One part of a dotted key or section name. */
export interface Name extends Span {
  readonly name: string;
}

export interface ListSyntax extends Span {
  readonly kind: 'list';
  readonly items: readonly Expression[];
}

export interface ObjectSyntax extends Span {
  readonly kind: 'object';
  readonly members: readonly (readonly [key: Expression, value: Expression])[];
}

/** `$name` in a template. */
export interface Parameter extends Name {
  readonly kind: 'parameter';
}

/** Unquoted text in a template, with parameters in it. */
export interface Blend extends Span {
  readonly kind: 'blend';
  readonly parts: readonly (string | Parameter)[];
}

/** A call of `env` or of a custom function. */
export interface Call extends Name {
  readonly kind: 'call';
  readonly args: readonly Expression[];
}

export interface Run extends Span {
  readonly kind: 'run';
  readonly code: string;
}

/** A template's argument. Only the template knows whether it is plain text, so it is parsed on first use. */
export interface Cell extends Span {
  parsed?: Expression;
}

/** `inc`, which has one row, or `map`. */
export interface Use extends Name {
  readonly kind: 'inc' | 'map';
  readonly rows: readonly (readonly Cell[])[];
}

/** A value as it is written. */
export type Expression = ScalarNode | ListSyntax | ObjectSyntax | Parameter | Blend | Call | Run | Use;

/** Each parameter's name, and whether it takes its argument as plain text (`!name`). */
export type Parameters = ReadonlyMap<string, boolean>;

export interface Template {
  readonly parameters: Parameters;
  readonly body: Expression;
  readonly file: JinFile;
}

export interface Section extends Span {
  readonly kind: 'section';
  /** How many `&` it begins with. */
  readonly references: number;
  readonly path: readonly Name[];
}

export interface JinEntry {
  readonly kind: 'entry';
  readonly path: readonly Name[];
  /** Absent where a template is defined. */
  readonly value: Expression | undefined;
}

export type Statement = Section | JinEntry;

/** A file that is parsed, and not yet evaluated. */
export interface JinFile {
  readonly source: SourceText;
  readonly statements: Statement[];
  readonly templates: Map<string, Template>;
  extends?: Expression;
  without?: Expression;
}
