function isPlain(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/**
 * Whether a framework has only made the same list or object again. Addresses and numbers are compared by value. Files,
 * bytes and whatever lies deeper, such as a result's profiles, are compared by identity.
 */
export function hasSameContent(a: unknown, b: unknown, depth = 2): boolean {
  if (a === b || ((a instanceof URL || b instanceof URL) && String(a) === String(b))) return true;
  if (depth === 0 || !((Array.isArray(a) && Array.isArray(b)) || (isPlain(a) && isPlain(b)))) return false;
  const [first, second] = [a, b] as Record<string, unknown>[];
  const names = Object.keys(first);
  return (
    names.length === Object.keys(second).length &&
    names.every((name) => hasSameContent(first[name], second[name], depth - 1))
  );
}
