import { defineFixedRule, wholeArgument } from './support/arguments.js';
import { readerArgument } from './support/date-formats.js';
import { ageOf } from './support/moments.js';

/** The birth date of someone who is `years` old or less today, up to the eve of their next birthday. */
export const maxAge = /* @__PURE__ */ defineFixedRule({
  name: 'maxAge',
  message: '{field} must be the birth date of someone aged {age} or under',
  build: (years: number | string, format?: string) => {
    const age = wholeArgument('maxAge', years, 'the age');
    const read = readerArgument('maxAge', format);
    return { test: (value) => ageOf(read(value)) <= age, params: { age } };
  },
});
