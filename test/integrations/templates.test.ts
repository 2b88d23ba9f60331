import { join } from 'node:path';
import ejs from 'ejs';
import Handlebars from 'handlebars';
import nunjucks from 'nunjucks';
import Twig from 'twig';
import { describe, expect, test } from 'vitest';
import { inspectorOf, REQUIRED } from '../inspector/inspector-of.js';
import { folderWith } from '../support/temporary-folder.js';
import { recipesIn } from './recipes.js';

const MARKUP = '<script>"&';
const ESCAPED = /&lt;script&gt;&(quot|#34);&amp;/;

const twig = (options) => (_folder, files, data) =>
  Twig.twig({ data: files['views/field.twig'], rethrow: true, ...options }).render({
    name: 'company[zipCode]',
    label: MARKUP,
    value: MARKUP,
    ...data,
  });

const ENGINES = {
  Twig: twig({}),
  'Twig with autoescape': twig({ autoescape: true }),
  Nunjucks: (folder, _files, data) => nunjucks.configure(join(folder, 'views')).render('page.njk', data),
  EJS: (folder, _files, data) => ejs.renderFile(join(folder, 'views/page.ejs'), data),
  Handlebars(_folder, files, data) {
    const handlebars = Handlebars.create();
    handlebars.registerPartial('errors', files['views/errors.hbs']);
    return handlebars.compile(files['views/page.hbs'])(data);
  },
};

function ran(zipCode) {
  const inspector = inspectorOf((self) => {
    self.check('other', '').check('company.zipCode', zipCode);
    if (!zipCode) self.log('company.zipCode', MARKUP);
  });
  return { inspector, report: inspector.run({}) };
}

describe.each(Object.entries(ENGINES))("the manual's partial for %s", (_, engine) => {
  async function render(inspector, method = 'getMessages') {
    const files = Object.fromEntries(
      Object.entries(recipesIn('templates.md')).map(([file, text]) => [
        file,
        text.replaceAll('getMessages', method),
      ]),
    );
    return `${await engine(folderWith(files), files, inspector ? { inspector } : {})}`;
  }

  describe.each(['inspector', 'report'])('given the %s', (source) => {
    test.each(['getMessages', 'messages'])('lists %s, escaped once', async (method) => {
      const html = await render(ran('')[source], method);
      const items = [...html.matchAll(/<li>(.*?)<\/li>/g)].map(([, item]) => item);
      expect(items).toEqual([REQUIRED, expect.stringMatching(ESCAPED)]);
      expect(html).toContain('<ul id="company[zipCode]-errors">');
      expect(html).not.toContain('<script');
    });

    test('shows no list where hasMessages is false', async () => {
      expect(await render(ran('10001')[source])).not.toMatch(/<ul|aria-invalid/);
    });
  });

  test('renders before there is a report', async () => {
    expect(await render(undefined)).not.toMatch(/<ul|aria-invalid|undefined/);
  });
});

test.each(['inspector', 'report'])('Handlebars asks the %s about all paths at once', (source) => {
  const template = Handlebars.compile(
    '{{#if (inspector.hasMessages)}}{{#each (inspector.getMessages)}}{{@key}}: {{this}}{{/each}}{{/if}}',
  );
  expect(template({ inspector: ran('10001')[source] })).toBe(`other: ${REQUIRED}`);
});
