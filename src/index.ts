export { createRule } from './inspector/create-rule.js';
export { Inspector } from './inspector/full-inspector.js';
export type * from './inspector/public-types.js';
export { Report } from './inspector/report.js';
export type { CustomRules } from './inspector/rule.js';
export { ValidationException } from './inspector/validation-exception.js';
export { Validator } from './inspector/validator.js';
export { SchemaInspector, type SchemaOptions } from './schema/schema-inspector.js';
export type { Field, Infer, Schema } from './schema/schema-types.js';
