/** A column's name as words in lower case, without accents: `ShelterName` and `SHELTER_NAME` are both `shelter name`. */
export function wordsOf(head: string): string[] {
  const apart = head
    .slice(0, 200)
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ');
  return apart.toLowerCase().match(/[a-z]+|\d+/g) ?? [];
}

/** Whether most of a column's cells pass a test, of those that are filled. */
export function mostly(
  rows: readonly (readonly string[])[],
  column: number,
  passes: (cell: string) => boolean,
): boolean {
  const cells = rows.map((row) => row[column]).filter(Boolean);
  return 2 * cells.filter(passes).length > cells.length;
}
