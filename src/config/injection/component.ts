import type { ConfigAwareOptions } from './config-aware.js';

/** The key under which classes have their settings. */
export const COMPONENTS = 'components';

/** Registered, since another copy of the package may have marked the class. */
export const AWARE: unique symbol = /* @__PURE__ */ Symbol.for('checkpoint.configAware');

/** Any class, whatever its constructor takes or hides. */
export interface ComponentClass {
  readonly name: string;
  readonly prototype: unknown;
}

/** A class, or its key under `components`. */
export type Component = string | ComponentClass;

/** What `ConfigAware` said of a class, or else of the nearest class that it extends. */
export function awarenessOf(type: unknown): ConfigAwareOptions | undefined {
  return Reflect.get(Object(type), AWARE);
}

/** The keys that may hold a component's settings, the best first: its own, then up to the marked class's. */
export function keysOf(component: Component): string[] {
  if (typeof component === 'string') return [component];
  if (typeof component !== 'function') throw new TypeError('Name a component by its class or by a string');
  const keys: string[] = [];
  let type: ComponentClass = component;
  for (; awarenessOf(type) && !Object.hasOwn(type, AWARE); type = Object.getPrototypeOf(type)) {
    if (type.name) keys.push(type.name);
  }
  return [...keys, awarenessOf(type)?.key ?? type.name];
}
