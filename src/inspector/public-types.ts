export type { Segment } from '../support/path.js';
export type { Source } from '../support/source.js';
export type { Path, Query, Unchecked } from './data-types.js';
export type { KnownRules } from './full-inspector.js';
export type { LeanRules, RunResult } from './inspector.js';
export type { RuleChain } from './lookup/chain.js';
export type { Issue } from './reports/issue.js';
export type { Locale } from './reports/messages.js';
export type {
  InvalidReport,
  MessageQuery,
  QueryOptions,
  ReportJson,
  ValidReport,
} from './reports/report-types.js';
export type { BuiltRule, Message, Rule, RuleSpec } from './rule.js';
export type { CheckOptions } from './running/check-options.js';
export type { Child } from './running/child.js';
export type { RunOptions } from './running/run.js';
export type { Limits, ValidatorOptions } from './validator.js';
