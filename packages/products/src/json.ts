import type { Result } from '@xvad/core';

/** JSON with one member a line down to `depth`, so that it reads and diffs well without a line per number. */
export function shallowJson(value: unknown, depth: number, indent = ''): string {
  const members =
    typeof value === 'object' && value ? Object.entries(value).filter(([, item]) => item !== undefined) : [];
  if (depth === 0 || members.length === 0) return JSON.stringify(value);
  const isList = Array.isArray(value);
  const inner = `${indent}  `;
  const lines = members.map(
    ([key, item]) => `${inner}${isList ? '' : `${JSON.stringify(key)}: `}${shallowJson(item, depth - 1, inner)}`,
  );
  return `${isList ? '[' : '{'}\n${lines.join(',\n')}\n${indent}${isList ? ']' : '}'}`;
}

/** The saved form of a result, one level a line. */
export function toJson(result: Result): string {
  return `${shallowJson(result, 4)}\n`;
}
