/** Ajv for one draft, its formats, and their versions. Whatever cannot be loaded is left out. */
export = (draft: '2020-12' | '2019-09' | '07') => {
  const found: {
    ajvVersion?: string;
    formatsVersion?: string;
    library?: typeof import('ajv');
    addFormats?: (ajv: import('ajv').Ajv) => unknown;
    error?: unknown;
  } = {};
  // Within `try`, a bundler lets the optional packages be missing.
  try {
    found.ajvVersion = require('ajv/package.json').version;
    found.formatsVersion = require('ajv-formats/package.json').version;
    found.library =
      draft === '07'
        ? require('ajv')
        : draft === '2019-09'
          ? require('ajv/dist/2019')
          : require('ajv/dist/2020');
    found.addFormats = require('ajv-formats');
  } catch (error) {
    found.error = error;
  }
  return found;
};
