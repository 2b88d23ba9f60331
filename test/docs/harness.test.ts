import { afterAll, expect, test } from 'vitest';
import { readPage } from './page.js';
import { Scratch } from './scratch.js';

const block = (info, ...lines) => `\`\`\`${info}\n${lines.join('\n')}\n\`\`\`\n`;
const page = (name, ...blocks) => readPage(name, blocks.join('\n'));

const right = page(
  'right.md',
  block('yaml title="config/a.yaml"', 'port: 1'),
  block('ts title="names.ts"', "export const names: string[] = ['é😀', 'b'];"),
  block(
    'ts',
    "import { readFileSync } from 'node:fs';",
    "import { Validator } from 'checkpoint-inspectors';",
    "import { names } from './names.js';",
    "const first = ['é😀', new Validator()][0]; // => 'é😀'",
    "readFileSync('config/a.yaml', 'utf8'); // => 'port: 1\\n'",
  ),
  block(
    'ts continued',
    'names',
    '  .concat();',
    '// => [',
    "//   first, 'b',",
    '// ]',
    '// An ordinary comment.',
    "JSON.parse('{'); // throws: SyntaxError",
    "await Promise.reject(new Error('late')); // throws: late",
    'console.log(names.length);',
  ),
  block('text output', '2'),
  block('tsx', "(<b />).type; // => 'b'"),
  block(
    'js',
    "const { Validator } = require('checkpoint-inspectors');",
    "typeof Validator; // => 'function'",
  ),
  block('ts no-run', 'process.exit(1);'),
);

const wrong = page(
  'wrong.md',
  block('ts', '1 + 1; // => 3'),
  block('ts continued', 'const text: string = 1;'),
  block('ts', "throw new Error('broken');"),
  block('ts', 'if (Math.random() > 1) {', '  1; // => 1', '}'),
  block('ts', '1; // throws: anything', "JSON.parse('{'); // throws: other words"),
  block('ts', "console.log('a');"),
  block('text output', 'b'),
  block('ts no-run', "import { Missing } from 'checkpoint-inspectors';"),
);

const scratch = new Scratch();
afterAll(() => scratch.remove());

test('a right page runs', async () => {
  expect(await scratch.run(right)).toBe('');
});

test('type errors are found, at their lines in the page', async () => {
  const errors = await scratch.typeCheck([right, wrong]);
  expect(errors.match(/^\S+/gm)?.sort()).toEqual(['wrong.md:33:', 'wrong.md:6:']);
});

test('each kind of wrong example fails', async () => {
  const faults = await scratch.run(wrong);
  expect(faults).toContain('wrong.md:2 says 3 but is 2');
  expect(faults).toContain('wrong.md:9 threw Error: broken');
  expect(faults).toContain('wrong.md:15 was never reached');
  expect(faults).toContain('wrong.md:20 did not throw');
  expect(faults).toContain('wrong.md:21 should throw "other words"');
  expect(faults).toContain('wrong.md:24 should print\nb\nbut printed\na');
});

test.each([
  [[block('ts norun', '1;')], '"norun" is not one of'],
  [[block('ts continued', '1;')], 'no code before'],
  [[block('ini title="a"', ''), block('ini title="a"', '')], 'already has a file'],
  [[block('ts', '1;'), block('ts continued no-run', '2;')], 'stop the earlier block'],
  [[block('ts', 'class A {} // => 1')], 'must follow an expression'],
  [[block('ts no-run', '1; // => 1')], 'cannot assert'],
])('a misused convention is refused: %j', async (blocks, reason) => {
  await expect(async () => scratch.run(page('misused.md', ...blocks))).rejects.toThrow(reason);
});
