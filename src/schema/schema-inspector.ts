import { activeFrame, callingFrame } from '../inspector/async-scope.js';
import type { RuleChain } from '../inspector/chain.js';
import type { Child } from '../inspector/child.js';
import type { Unchecked } from '../inspector/data-types.js';
import { type Frame, newFrame } from '../inspector/frame.js';
import { Inspector, type KnownRules } from '../inspector/full-inspector.js';
import { stateOf } from '../inspector/inspector.js';
import { OPEN } from '../inspector/issue.js';
import { every, isThenable } from '../inspector/maybe-async.js';
import { resolve } from '../inspector/rule-scope.js';
import type { RuleSet } from '../inspector/rule-set.js';
import { enter } from '../inspector/runner.js';
import type { StandardProps } from '../inspector/standard-schema.js';
import type { State } from '../inspector/state.js';
import { unknownName } from '../inspector/suggest.js';
import type { Validator } from '../inspector/validator.js';
import { Conversion, type ConversionOptions } from './conversion.js';
import { type Environment, processEnvironment } from './environment.js';
import type { JsonSchemaConverter } from './json-schema/types.js';
import { type Subject, writeJsonSchema } from './json-schema/writer.js';
import { isRecord, setOwn } from './plain-object.js';
import { Plan } from './plan.js';
import type { Infer, InferInput, Schema } from './schema-types.js';
import { type Shape, toShape } from './shape.js';
import { verifyShape } from './verify.js';

export interface SchemaOptions {
  /** The variables that `env` fields read. Default `process.env`. */
  readonly env?: Environment | undefined;
  /** What a key outside the schema causes. Default `error`. Such keys never reach the report's value. */
  readonly unknown?: 'error' | 'warn' | 'ignore' | undefined;
  /** As `setValidator`, in time for the schema's rule names to be looked up in it. */
  readonly validator?: Validator | undefined;
}

/** A Config that holds a schema. */
interface SchemaConfig {
  toObject(): Record<string, unknown>;
}

/** @internal The checked schema and the options, for the package's own tools. */
export let schemaOf: (inspector: SchemaInspector) => {
  readonly shape: Shape;
  readonly options: ConversionOptions;
};

/** A parent knows its children only by their states. */
const subjects = /* @__PURE__ */ new WeakMap<State, Subject>();

/**
 * Inspects data against a schema, converting values and filling in defaults. In a subclass, `validate`
 * gets the converted data, in which a value of the wrong type is `undefined`.
 */
export class SchemaInspector<const S extends Schema = Schema, Context = unknown> extends Inspector<
  Infer<S>,
  Context,
  InferInput<S>
> {
  readonly #shape: Shape;
  readonly #options: ConversionOptions;
  /** Rule names mean what the run's validator says, so there is a plan for each rule set met. */
  #plans = new WeakMap<RuleSet, Plan>();
  /** Nearly every run has the rule set of the one before. */
  #last: { ruleSet: RuleSet; plan: Plan } | undefined;
  /** For each frame in progress: the children that `validate` fetched, and whether it asked for the rest. */
  readonly #childUse = new WeakMap<Frame, { fetched: Set<string>; runRest: boolean }>();

  static {
    schemaOf = (inspector) => ({ shape: inspector.#shape, options: inspector.#options });
  }

  constructor(schema: S | SchemaConfig, options: SchemaOptions = {}) {
    super();
    const { env = processEnvironment(), unknown = 'error', validator, ...others } = options;
    for (const name of Object.keys(others))
      throw new TypeError(unknownName('option', name, ['env', 'unknown', 'validator']));
    if (!['error', 'warn', 'ignore'].includes(unknown))
      throw new TypeError("The option unknown must be 'error', 'warn' or 'ignore'");
    this.#options = { env, unknown };
    this.#shape = toShape(
      isRecord(schema) && OPEN in schema ? (schema as unknown as SchemaConfig).toObject() : schema,
    );
    if (validator) this.setValidator(validator);
    const state = stateOf(this);
    verifyShape(this.#shape, state, new.target === SchemaInspector);
    state._inspect = (frame) => this.#inspect(frame);
    const runsChildren = (): boolean => this.validate === SchemaInspector.prototype.validate;
    subjects.set(state, { state, shape: this.#shape, options: this.#options, runsChildren });
  }

  /** Standard Schema 1.1 and Standard JSON Schema, by which frameworks call and describe an inspector. */
  override get '~standard'(): StandardProps<InferInput<S>, Infer<S>> & {
    readonly jsonSchema: JsonSchemaConverter;
  } {
    const writer =
      (side: 'input' | 'output'): JsonSchemaConverter['input'] =>
      (options) =>
        writeJsonSchema(subjects.get(stateOf(this)) as Subject, side, options, (state) =>
          subjects.get(state),
        );
    return { ...super['~standard'], jsonSchema: { input: writer('input'), output: writer('output') } };
  }

  /** Has each child inspect the key of its name, unless this run fetches that child itself. */
  protected validate(_data: Unchecked<Infer<S>>): unknown {
    if (stateOf(this).children.size) this.#childUseOf(activeFrame(stateOf(this))).runRest = true;
    return undefined;
  }

  override define(name: string, message: string): RuleChain<KnownRules> {
    if (!callingFrame(stateOf(this))) {
      this.#plans = new WeakMap();
      this.#last = undefined;
    }
    return super.define(name, message);
  }

  protected override fetch(name: string): Child {
    const child = super.fetch(name);
    this.#childUseOf(activeFrame(stateOf(this))).fetched.add(name);
    return child;
  }

  #inspect(frame: Frame): unknown {
    frame.value = new Conversion(frame, this.#options).value(this.#planFor(frame), frame.value);
    if (frame.value === undefined) return undefined;
    const result = this.validate(frame.value as Unchecked<Infer<S>>);
    if (!frame.state.children.size) return result;
    return isThenable(result) ? result.then(() => this.#runChildren(frame)) : this.#runChildren(frame);
  }

  #planFor(frame: Frame): Plan {
    if (this.#last?.ruleSet === frame._ruleSet) return this.#last.plan;
    let plan = this.#plans.get(frame._ruleSet);
    if (!plan) {
      plan = new Plan(this.#shape, (spec) => resolve(frame, spec), '', '');
      this.#plans.set(frame._ruleSet, plan);
    }
    this.#last = { ruleSet: frame._ruleSet, plan };
    return plan;
  }

  #childUseOf(frame: Frame): { fetched: Set<string>; runRest: boolean } {
    const use = this.#childUse.get(frame) ?? { fetched: new Set(), runRest: false };
    this.#childUse.set(frame, use);
    return use;
  }

  /** Runs the children that `validate` left, and puts the value of each in its place. */
  #runChildren(frame: Frame): unknown {
    const { fetched, runRest } = this.#childUseOf(frame);
    if (!runRest || !isRecord(frame.value)) return undefined;
    const data = { ...frame.value };
    frame.value = data;
    return every([...frame.state.children], ([name, state]) => {
      const value = Object.hasOwn(data, name) ? data[name] : undefined;
      // The schema has already said whether a key of its own may be absent.
      if (fetched.has(name) || ((value === undefined || value === null) && this.#shape.fields?.has(name)))
        return true;
      const child = newFrame(frame.run, state, value, frame, [name]);
      const keep = (): true => {
        if (child.value !== undefined) setOwn(data, name, child.value);
        return true;
      };
      return enter(child)?.then(keep) ?? keep();
    });
  }
}
