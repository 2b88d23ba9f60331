/** A request can hold a list or an object where the form has a text box, so the type comes first. */
export const SHORT_TEXT = ['stringType', 'notBlank', { length: [null, 80] }] as const;
