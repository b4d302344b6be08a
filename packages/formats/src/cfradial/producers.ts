import type { Site } from '@xvad/core';
import { type Node, textOf } from '../containers/node.js';
import { SAME_SITE_DEG } from '../sweeps.js';
import type { Field } from './fields.js';

/** Its files name no institution, so it is known by its radars: Albis, La Dôle, Monte Lema, Plaine Morte and Weissfluh. */
// biome-ignore format: a table
const SWISS_RADARS = [[47.284, 8.512], [46.425, 6.099], [46.041, 8.833], [46.371, 7.487], [46.835, 9.794]];

/**
 * The service that wrote this file, if it counts toward the radar as positive whatever `standard_name` says. Both count
 * away in their ODIM, and so in CfRadial that was made from that.
 */
export function towardProducer(root: Node, { latitude, longitude }: Site, { name }: Field): string | undefined {
  const origin = ['original_container', 'Conventions', 'source'].map((key) => textOf(root, key)).join(' ');
  if (/odim|\b(NOD|WMO):/i.test(origin)) return undefined;
  const institution = textOf(root, 'institution') ?? '';
  if (/m\S{1,2}t\S{1,2}o\W?france/i.test(institution)) return 'Météo-France';
  const isSwiss = SWISS_RADARS.some(([north, east]) => Math.hypot(latitude - north, longitude - east) < SAME_SITE_DEG);
  return isSwiss && !name.startsWith('VRAD') ? 'MeteoSwiss' : undefined;
}
