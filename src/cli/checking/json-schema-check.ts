import { emptiedSections } from '../../config/emptied.js';
import { readDocument, readWith } from '../../config/files/read.js';
import { openForRun } from '../../config/inspecting/origin.js';
import { Tree } from '../../config/tree.js';
import type { MapNode, Node } from '../../formats/nodes/node.js';
import type { ReadWarning } from '../../formats/reader.js';
import { readRoots } from '../../formats/readers.js';
import { OPEN, type Visit } from '../../inspector/internal.js';
import type { Call } from '../command.js';
import { readPaths } from '../loading/config-files.js';
import { JsonSchemaFiles } from '../loading/json-schema-files.js';
import { configOptions, type READING, schemaOptions } from '../loading/reading-options.js';
import { type Findings, joined, syntaxFindings } from './findings.js';

/** What `check --json-schema <file>` finds. Throws a `Failure` if the call or the schema is unusable. */
export function checkWithJsonSchema(call: Call<typeof READING>, file: string): Findings {
  const options = configOptions(call);
  const eachDocument = call.options['yaml-documents'] === 'each';
  const { results, warnings, errors } = readPaths(call.operands, options, file, (source, batch) => {
    if (source.format !== 'module')
      return readWith((context) => readRoots(source, context, { eachDocument }), source, options, batch);
    return { roots: [readDocument(source, options, batch).root], warnings: [] };
  });
  const inspector = new JsonSchemaFiles(file, schemaOptions(options)).inspector(call.err);
  if (errors.length) return syntaxFindings(errors);
  const read = results.flatMap(({ roots }): Node[] => roots);
  const roots = eachDocument && read.length ? read : withMapsMerged(read);
  const ofReaders = [...warnings, ...results.flatMap((result) => result.warnings)];
  return joined(roots.map((root, at) => inspector.run(asData(root, at === 0 ? ofReaders : []))));
}

/** Maps are layers of one configuration. A list or a single value has nothing to merge with. */
function withMapsMerged(roots: readonly Node[]): Node[] {
  const others = roots.filter(({ kind }) => kind !== 'map');
  if (others.length && others.length === roots.length) return others;
  const tree = new Tree();
  for (const root of roots) if (root.kind === 'map') tree.add({ root, warnings: [] }, [], true);
  return [tree.share() as MapNode, ...others];
}

/** Data that an inspector opens as it does a Config, whose root can only be a map. */
function asData(root: Node, warnings: readonly ReadWarning[]): object {
  const emptied = root.kind === 'map' ? emptiedSections(root) : [];
  return {
    [OPEN]: (visit: Visit) =>
      openForRun({ root: root as MapNode, warnings: [...warnings, ...emptied] }, visit),
  };
}
