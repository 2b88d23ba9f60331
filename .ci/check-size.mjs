// A small form's bundle, built from dist as a user's bundler would, must not grow past its ceiling. Nor must /live.
// With --files, it lists what each file adds.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const RULES = "import { email, length, notBlank } from 'checkpoint-inspectors/rules';";
const FORMS = {
  Inspector: {
    ceiling: 15_000,
    code: `export class SignUp extends Inspector {
      validate(data) {
        this.check('name', data.name, [notBlank, length(2, 80)]).check('email', data.email, [email]);
      }
    }`,
  },
  SchemaInspector: {
    ceiling: 31_000,
    code: `export const signUp = new SchemaInspector({
      name: { type: 'string', rules: [notBlank, length(2, 80)] },
      email: { type: 'string', rules: [email] },
    });`,
  },
};

for (const [name, { ceiling, code }] of Object.entries(FORMS)) {
  const contents = `import { ${name} } from 'checkpoint-inspectors/lean'; ${RULES} ${code}`;
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    logLevel: 'error',
    metafile: true,
    write: false,
  });
  const size = gzipSync(outputFiles[0].contents, { level: 9 }).length;
  const files = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .map(([file, { bytesInOutput }]) => ({ file, bytes: bytesInOutput }))
    .filter(({ bytes }) => bytes)
    .sort((a, b) => b.bytes - a.bytes);
  const libraries = files.map(({ file }) => file).filter((file) => file.includes('node_modules'));

  console.log(`/lean's ${name} with three rules: ${size} of ${ceiling} bytes, minified and gzipped`);
  if (process.argv.includes('--files')) {
    for (const { file, bytes } of files) console.log(`${bytes}`.padStart(7), file);
  }
  if (libraries.length) console.error(`It must hold no library, but holds ${libraries.join(', ')}`);
  if (size > ceiling || libraries.length) process.exitCode = 1;
}

const LIVE_CEILING = 2000;
const live = gzipSync(readFileSync('dist/live.js'), { level: 9 }).length;
console.log(`/live: ${live} of ${LIVE_CEILING} bytes, minified and gzipped`);
if (live > LIVE_CEILING) process.exitCode = 1;
