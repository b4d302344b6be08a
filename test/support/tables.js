import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/run.js';

/** Prints a Markdown table. With a page, also puts it between that page's `<!-- name -->` and `<!-- end -->` marks. */
export function publishTable(page, name, [head, ...rows]) {
  const table = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
  console.log(`\n${name}\n${table}`);
  if (!page) return;
  const path = join(ROOT, page);
  const marks = new RegExp(`(<!-- ${name} -->\\n)[^]*?(<!-- end -->)`);
  const text = readFileSync(path, 'utf8');
  if (!marks.test(text)) throw new Error(`${page} has no marks for "${name}"`);
  writeFileSync(
    path,
    text.replace(marks, (_, start, end) => `${start}${table}\n${end}`),
  );
}
