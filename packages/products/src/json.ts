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

/** `shallowJson` of an object, with one of its lists given an item at a time. */
export function* listedJson(whole: object, name: string, items: Iterable<unknown>, depth: number): Generator<string> {
  const [before, after] = shallowJson({ ...whole, [name]: [] }, depth).split(`\n  "${name}": []`);
  yield `${before}\n  "${name}": [`;
  let count = 0;
  for (const item of items) yield `${count++ ? ',' : ''}\n    ${shallowJson(item, depth - 2, '    ')}`;
  yield `${count ? '\n  ' : ''}]${after}\n`;
}

export function jsonTexts({ grids: _, ...result }: Result): Iterable<string> {
  return listedJson(result, 'profiles', result.profiles, 4);
}

/** The saved form of a result, one level a line. */
export function toJson(result: Result): string {
  return [...jsonTexts(result)].join('');
}
