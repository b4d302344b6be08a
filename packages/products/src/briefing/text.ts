import { layOut } from '../lay-out.js';
import type { Briefing } from './content.js';

export function briefingLines({ title, time, alerts, about, heads, rows, notes }: Briefing): string[] {
  const columns = heads.map((head, i) => ({
    head: [head],
    cells: rows.map(({ cells }) => cells[i]),
    alignLeft: i > 0,
  }));
  const table = layOut(columns.filter(({ cells }) => cells.some(Boolean)));
  return [`${title}, ${time}`, ...alerts, about.join(' '), '', ...table, '', ...notes];
}
