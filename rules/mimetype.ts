import { defineRule } from '../src/inspector/rule.js';
import { isFile, namesArgument } from './support/files.js';
import { meantType, standardType } from './support/media-types.js';
import { listing } from './support/shown.js';

const TYPE = /^[\w.+-]+\/(?:\*|[\w.+-]+)$/;

/**
 * A `File` of one of the types, such as `'application/pdf'` or `'image/*'`, or of an [alias](#file-types). The
 * sender declares it: the content is not read.
 */
export const mimetype = /* @__PURE__ */ defineRule({
  name: 'mimetype',
  message: '{field} must be a file of type: {choices}',
  variants: { unlisted: '{field} must be a file of an allowed type' },
  build: (...types: [string, ...string[]]) => {
    const allowed = namesArgument(
      'mimetype',
      types,
      TYPE,
      "one or more types, such as 'image/png' or 'image/*'",
    );
    const standard = allowed.map(standardType);
    const isAllowed = (type: string): boolean =>
      standard.includes(standardType(type)) || allowed.includes(type.replace(/\/.+/, '/*'));
    return listing(allowed, (value) => {
      if (!isFile(value)) return false;
      const declared = /^([\w.+-]+\/[\w.+-]+) *(?:;|$)/.exec(value.type.toLowerCase())?.[1];
      return declared !== undefined && (isAllowed(declared) || isAllowed(meantType(declared, value.name)));
    });
  },
});
