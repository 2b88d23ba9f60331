// What two installed copies of the package agree on.

/**
 * The method by which data such as a `Config` sets a visit's `value` and `origin`. It is a registered
 * symbol, so that the data and the inspector may come from two installed copies of the package.
 */
export const OPEN: unique symbol = /* @__PURE__ */ Symbol.for('checkpoint');

/**
 * The version of `Visit`, `Core`, `Origin` and `LogEntry`, by which two copies know that they understand each other.
 * Raise it when one of those changes. Every version keeps `protocol`, `value` and `record` as they are.
 */
export const PROTOCOL = 2;
