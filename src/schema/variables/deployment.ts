import { type Core, type Entry, type Origin, segmentsOf, type Visit } from '../../inspector/internal.js';
import { processEnvironment, readEnvFile } from '../../platform/index.js';
import { escapeControls } from '../../support/escape-controls.js';
import { isThenable } from '../../support/maybe-async.js';
import { refuse } from '../../support/misuse.js';
import { type Variables, variablesFrom } from '../../support/variables.js';
import { someShape } from '../reading/shape.js';
import type { SchemaRunner } from '../running/schema-runner.js';
import { warnOnce } from '../running/warn-once.js';
import { concealExpanded, hideFieldsOf } from './expanded-secrets.js';
import { type DeploymentOptions, deploymentOptions, FieldVariables } from './field-variables.js';
import { applyPrefixed } from './prefixed.js';
import { withVariableText } from './variable-text.js';

/** Where the `SchemaInspector` of the main entry finds variables, and how it reads them. */
export interface Deployment extends DeploymentOptions {
  /** Replaces `${NAME}` in the `.env` files that `env` names. Default `false`. */
  readonly expand?: boolean | undefined;
}

/** What takes the place of the options in one run: `variables` of every inspector, and `prefix` of the root. */
export interface Override {
  readonly variables?: Variables | undefined;
  readonly prefix?: string | undefined;
}

const overrides = /* @__PURE__ */ new WeakMap<Visit['run'], Override>();
const tables = /* @__PURE__ */ new WeakMap<Visit, FieldVariables>();
/** An issue passes the origin of each inspector around it, and is advised once. */
const advised = /* @__PURE__ */ new WeakSet<Entry>();

export function overrideVariables(run: Visit['run'], override: Override): void {
  overrides.set(run, override);
}

/** Reads the files that the option names, if any. */
export function readVariables({ env, expand }: Deployment): Variables {
  if (typeof (expand ?? false) !== 'boolean') refuse('The option expand must be true or false');
  return variablesFrom(env, { real: processEnvironment(), read: readEnvFile }, expand);
}

/** The variables that an inspector's options stand for now, with `given` in the place of its `env`. */
export function ownVariables(core: Core, given?: Variables): Variables {
  const { env, expand }: Deployment = deploymentOptions.get(core) ?? {};
  return readVariables({ env: given ?? env, expand });
}

/**
 * Gives a runner `.env` files, a prefix, and what it needs for a Config's variables. All that is a step
 * before the schema's own pass, so that `/lean` can do without it.
 */
export function deploy(runner: SchemaRunner, options: Deployment): void {
  const { env, envPrefix } = options;
  const { core, shape } = runner;
  if (envPrefix !== undefined && (typeof envPrefix !== 'string' || !envPrefix))
    refuse("The option envPrefix must be text, such as 'APP_'");
  deploymentOptions.set(core, options);
  const hasVariables = !!env || !!envPrefix || someShape(shape, (field) => field.env);

  const tableFor = (visit: Visit): FieldVariables | undefined => {
    const override = overrides.get(visit.run);
    const isOverriddenRoot = override && !visit.parent;
    if (!hasVariables && !isOverriddenRoot) return undefined;
    const above = tableAbove(visit);
    // A record is one inspector's own, but files serve its children too.
    const inherited = !env && above?.variables.hasFiles ? above.variables : undefined;
    const variables = ownVariables(core, override?.variables ?? inherited);
    return new FieldVariables(
      core,
      variables,
      isOverriddenRoot ? override.prefix : undefined,
      above?.declared,
    );
  };

  core.inspect = (visit) => {
    if (!hasVariables && !visit.origin) return runner.inspect(visit);
    const table = tableFor(visit);
    if (visit.origin && visit.source !== 'form') visit.value = withVariableText(visit, shape, table);
    if (!table) return runner.inspect(visit);
    tables.set(visit, table);
    for (const warning of table.variables.warnings) warnOnce(visit, warning);
    visit.origin = advising(visit, table);
    const holders = concealExpanded(visit, table);
    applyPrefixed(visit, shape, table);
    const { env, declared, sourceOf } = table;
    const result = runner.inspect(visit, { ...runner.options, env, declared, sourceOf });
    if (isThenable(result) && holders.size) return result.then(() => hideFieldsOf(holders, visit));
    hideFieldsOf(holders, visit);
    return result;
  };
}

function tableAbove({ parent }: Visit): FieldVariables | undefined {
  return parent && (tables.get(parent) ?? tableAbove(parent));
}

/** An origin by which `format()` names the variable of a missing field. The message, which is for end users, does not. */
function advising(base: Visit, table: FieldVariables): Origin {
  const outer = base.origin;
  return {
    describe: (visit, key, value) => outer?.describe?.(visit, key, value) ?? {},
    annotate(entry) {
      outer?.annotate(entry);
      const advice = entry.rule === 'notOptional' && table.adviceAt(segmentsOf(entry, base));
      if (!advice || advised.has(entry)) return;
      advised.add(entry);
      const { locate = (line) => line } = entry;
      entry.locate = (line) => locate(line + escapeControls(advice));
    },
  };
}
