// Foreign values may throw from any getter, trap or conversion.

export const UNREADABLE = "<unreadable>";

export function orElse<T>(read: () => T, fallback: T): T {
  try {
    return read();
  } catch {
    return fallback;
  }
}

export const isObject = (value: unknown): value is object =>
  (typeof value === "object" && value !== null) || typeof value === "function";

/** What JSON writes in braces. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const property = (value: object, key: PropertyKey, fallback?: unknown): unknown =>
  orElse<unknown>(() => Reflect.get(value, key), fallback);

export function stringProperty(value: object, key: string): string | undefined {
  const found = property(value, key);
  return typeof found === "string" ? found : undefined;
}

/** The built-in kind of an object, such as `Map`. Unlike `instanceof`, it holds across realms. */
export const tagOf = (value: object): string => Object.prototype.toString.call(value).slice(8, -1);
