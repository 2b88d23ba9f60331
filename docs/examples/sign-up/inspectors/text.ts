/** The options of `check` for a line of text that the user typed. */
export const TEXT = { type: 'string', trim: true } as const;
