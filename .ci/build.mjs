// Builds dist/: one bundle for each entry in package.json, the lazy loaders, and the declarations.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { build } from 'esbuild';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const entryPoints = Object.values(manifest.exports)
  .filter((entry) => entry.types)
  .map((entry) => ({
    in: entry.types.replace('./dist/types/', '').replace(/\.d\.ts$/, '.ts'),
    out: entry.default.replace('./dist/', '').replace(/\.js$/, ''),
  }));
if (manifest.bin) entryPoints.push({ in: 'src/cli/main.ts', out: 'cli' });

// A .cts file holds `require` calls that run on first use. It stays CommonJS, the one form of
// synchronous lazy loading that Node and every bundler follow. Base names must be unique.
const loaders = ['src', 'rules'].flatMap((root) =>
  readdirSync(root, { recursive: true })
    .filter((file) => file.endsWith('.cts'))
    .map((file) => ({ in: join(root, file), out: basename(file, '.cts') })),
);
const keepLoadersApart = {
  name: 'keep-loaders-apart',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\..*\.cjs$/ }, ({ path }) => ({
      path: `./${basename(path)}`,
      external: true,
      sideEffects: false,
    })),
};

rmSync('dist', { recursive: true, force: true });
const shared = { outdir: 'dist', platform: 'node', target: 'es2022', logLevel: 'warning' };
await Promise.all([
  // Bundled because Node pays for each file it imports, and the rules alone are some eighty.
  build({
    ...shared,
    entryPoints,
    bundle: true,
    splitting: true,
    // A user's minifier cannot shorten properties, and the engine's own are 4% of the lean bundle.
    // So a leading underscore marks a property that no code outside this bundle reads or writes.
    mangleProps: /^_[a-z]/i,
    format: 'esm',
    packages: 'external',
    plugins: [keepLoadersApart],
  }),
  build({ ...shared, entryPoints: loaders, format: 'cjs', outExtension: { '.js': '.cjs' } }),
]);

// esbuild keeps the order of evaluation with bare imports. No chunk has side effects, so they only cost time.
for (const file of readdirSync('dist').filter((name) => name.endsWith('.js'))) {
  const path = join('dist', file);
  writeFileSync(path, readFileSync(path, 'utf8').replace(/^import "\.\/chunk-\w+\.js";\n/gm, ''));
}

const typescript = dirname(createRequire(import.meta.url).resolve('typescript/package.json'));
execFileSync(
  process.execPath,
  [
    join(typescript, 'bin/tsc'),
    ...'--noEmit false --declaration --emitDeclarationOnly --outDir dist/types'.split(' '),
  ],
  { stdio: 'inherit' },
);
