export = (): typeof import('php-parser') | undefined => {
  // Within `try`, a bundler lets the optional package be missing.
  try {
    return require('php-parser');
  } catch {
    return undefined;
  }
};
