import { layOut } from '../lay-out.js';
import type { Briefing } from './content.js';

export function briefingLines({ title, time, alerts, about, columns, notes }: Briefing): string[] {
  const table = layOut(columns.map(({ id, head, cells }) => ({ head: [head], cells, alignLeft: id !== 'rank' })));
  return [`${title}, ${time}`, ...alerts, about.join(' '), '', ...table, '', ...notes];
}
