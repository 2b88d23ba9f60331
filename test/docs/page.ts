/** A code block, with the blocks that continue it. */
export interface Module {
  readonly file: string;
  /** The line of the opening fence. Line `n` of the text is line `fence + n` of the page. */
  readonly fence: number;
  text: string;
  runs: boolean;
  output?: string;
}

export interface Page {
  readonly name: string;
  readonly modules: Module[];
  /** The titled blocks that are not code, by file name. */
  readonly files: Record<string, string>;
}

const EXTENSIONS: Record<string, string> = {
  ts: 'ts',
  typescript: 'ts',
  tsx: 'tsx',
  js: 'js',
  javascript: 'js',
};
const FLAGS = ['continued', 'no-run', 'output'];
const BLOCK = /^( *)(`{3,}|~{3,})(\S*)(.*)\n([\s\S]*?)^ *\2 *$/gm;

/** Finds the code and the files in a Markdown page. */
export function readPage(name: string, markdown: string): Page {
  const page: Page = { name, modules: [], files: {} };
  const source = markdown.replaceAll('\r\n', '\n');
  for (const match of source.matchAll(BLOCK)) {
    const [, indent, , language = '', info = '', body = ''] = match;
    const fence = source.slice(0, match.index).split('\n').length;
    const refuse = (reason: string): never => {
      throw new Error(`${name}:${fence} ${reason}`);
    };
    const text = body.replace(new RegExp(`^${indent}`, 'gm'), '');
    const title = /title="([^"]+)"/.exec(info)?.[1];
    const flags: string[] = info.replace(`title="${title}"`, '').match(/\S+/g) ?? [];
    const unknown = flags.find((flag) => !FLAGS.includes(flag));
    if (unknown) refuse(`"${unknown}" is not one of title="…", ${FLAGS.join(', ')}`);
    if (title && (title in page.files || page.modules.some(({ file }) => file === title))) {
      refuse(`the page already has a file named ${title}`);
    }
    const previous = (): Module => page.modules.at(-1) ?? refuse('there is no code before this block');
    const runs = !flags.includes('no-run');

    if (flags.includes('output')) {
      if (!previous().runs) refuse('the block before this output is not run');
      previous().output = (previous().output ?? '') + text;
    } else if (flags.includes('continued')) {
      const module = previous();
      if (module.runs && !runs)
        refuse('no-run would stop the earlier block too: give that one a title and import it');
      module.text += '\n'.repeat(fence - module.fence - module.text.split('\n').length + 1) + text;
    } else if (EXTENSIONS[language]) {
      const isCommonJs = EXTENSIONS[language] === 'js' && /\brequire\(/.test(text) && !/^import /m.test(text);
      // Hidden, so that an example which loads its whole folder does not meet itself.
      const file = title ?? `.line-${fence}.${isCommonJs ? 'cjs' : EXTENSIONS[language]}`;
      page.modules.push({ file, fence, text, runs });
    } else if (title) {
      page.files[title] = text;
    }
  }
  return page;
}
