import { notOptional } from '../../rules/notOptional.js';
import { Chain } from './chain.js';
import type { RuleSet } from './rule-set.js';
import { refuseName } from './unknown-name.js';

/** The one rule of the lean entry, without the weight of a `RuleTable`. */
export const LEAN_RULES: RuleSet = {
  _rules: new Map([['notOptional', notOptional]]),
  _Chain: Chain,
  _build: (name) => (name === 'notOptional' ? notOptional() : undefined),
  _refuse: refuseName,
};
