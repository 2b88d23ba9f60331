import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';

/**
 * Who runs the TypeScript files that are imported.
 *
 * - `host`: the process's own `import`, which reads all of TypeScript under tsx, Bun and the like.
 * - `compiler`: our compiler. Node's type stripping is no substitute, since it knows no `enum`, no
 *   `./util.js` for `util.ts` and no type imported without `type`.
 * - `compilerBesideNode`: the same under `node main.ts`, where the modules that such a file imports
 *   are the application's too, and so are left to Node.
 * - `require`: our compiler, without `await`, where there is no `import()`, as in Jest.
 */
export type TypeScriptLoader = 'host' | 'compiler' | 'compilerBesideNode' | 'require';

const TYPESCRIPT = /\.([cm]?)ts(x?)$/i;

/** The resolver of the process, with its hooks. A CommonJS build has no `import.meta` of its own. */
const RESOLVER = 'data:text/javascript,export default (url) => import.meta.resolve(url)';

let chosen: Promise<TypeScriptLoader> | undefined;

export function isTypeScript(path: string): boolean {
  return TYPESCRIPT.test(path);
}

/** Chosen once, before any file has run, since a module that two loaders meet runs twice. */
export function typeScriptLoader(sample: string): Promise<TypeScriptLoader> {
  chosen ??= choose(sample);
  return chosen;
}

/** The process's own `import`, out of a bundler's sight. */
export function hostImport<Exports>(url: string): Promise<Exports> {
  return import(/* webpackIgnore: true */ /* @vite-ignore */ url);
}

async function choose(sample: string): Promise<TypeScriptLoader> {
  if (process.versions.bun || process.versions.deno) return 'host';
  const resolver = await hostImport<{ default(url: string): string }>(RESOLVER).catch(() => undefined);
  if (!resolver) return 'require';
  if (findsByJavaScriptName(resolver.default, sample)) return 'host';
  return isRunByTypeStripping(sample) ? 'compilerBesideNode' : 'compiler';
}

/** A loader of TypeScript finds `a.ts` under the name `a.js`, and Node does not. Asking runs nothing. */
function findsByJavaScriptName(resolve: (url: string) => string, path: string): boolean {
  try {
    const url = resolve(pathToFileURL(path.replace(TYPESCRIPT, '.$1js$2')).href);
    return isTypeScript(new URL(url).pathname);
  } catch {
    return false;
  }
}

function isRunByTypeStripping(sample: string): boolean {
  const { extensions, resolve } = createRequire(sample);
  // A hook such as ts-node/register fills the cache of `require`, which the compiler shares.
  if (!Reflect.get(process.features, 'typescript') || '.ts' in extensions) return false;
  try {
    // The command line may name a folder or a link.
    return isTypeScript(resolve(process.argv[1] ?? ''));
  } catch {
    return false;
  }
}
