import { newFrame } from '../inspector/frame.js';
import { FrameReport } from '../inspector/report.js';
import { defineRule } from '../inspector/rule.js';
import { resolve } from '../inspector/rule-scope.js';
import { newRun } from '../inspector/run.js';
import { newState, type State } from '../inspector/state.js';
import { nearest } from '../inspector/suggest.js';
import { Conversion } from './conversion.js';
import { Plan } from './plan.js';
import { innerShapes, SchemaError, type Shape } from './shape.js';

const UNTESTED = /* @__PURE__ */ defineRule({ name: 'untested', message: '', test: () => true });

/** Shorter names are too often a letter away from a built-in one by chance, as `zip` is from `ip`. */
const MIN_TYPO_LENGTH = 5;

/**
 * Throws for the faults that can be known before a run. Rule names that a validator or `define` may
 * yet supply are left to the first run, unless the inspector is `plain` and they look like a typo.
 */
export function verifyShape(shape: Shape, state: State, plain: boolean): void {
  verifyRules(shape, state, plain);
  verifyDefaults(shape);
}

function verifyRules(shape: Shape, state: State, plain: boolean): void {
  shape.rules.forEach((spec, at) => {
    try {
      resolve(state, spec);
    } catch (error) {
      const { message } = error as Error;
      const unknown = /^Unknown rule "(.*?)"\./.exec(message)?.[1];
      const isTypo =
        unknown && unknown.length >= MIN_TYPO_LENGTH && nearest(unknown, state._ruleSet._rules.keys());
      if (!unknown || (plain && isTypo)) throw new SchemaError([...shape.place, 'rules', at], message);
    }
  });
  for (const inner of innerShapes(shape)) verifyRules(inner, state, plain);
}

/** Rules are left out here: they may be asynchronous or depend on the day, so each run applies them. */
function verifyDefaults(shape: Shape): void {
  if (shape.default !== undefined) {
    const frame = newFrame(
      newRun({}, false),
      newState(() => {}),
      undefined,
    );
    const plan = new Plan({ ...shape, message: undefined }, () => UNTESTED(), '', '');
    new Conversion(frame, { env: {}, unknown: 'error' }).value(plan, undefined);
    frame._done = true;
    // A key that the default lacks may come from a variable.
    const issue = new FrameReport(frame).issues.find(({ rule }) => rule !== 'notOptional');
    if (issue) throw new SchemaError([...shape.place, 'default', ...issue.segments], issue.message);
  }
  innerShapes(shape).forEach(verifyDefaults);
}
