// The namespace object of this module keeps every rule alive in a bundle. Taking it here, and not
// from rules/all.ts, leaves the entry /rules tree-shakeable.
export * from '../../../rules/all.js';
