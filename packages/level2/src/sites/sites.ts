import type { Site } from '@xvad/core';
import { SITE_TABLE } from './table.js';

/** Every WSR-88D and TDWR, retired ones too. */
export function listSites(): Site[] {
  return SITE_TABLE.split('\n').map((line) => {
    const [id, latitude, longitude, height, ...name] = line.split(' ');
    return { id, name: name.join(' '), latitude: +latitude, longitude: +longitude, antennaHeightM: +height };
  });
}

/** The radar with this identifier, in either case. */
export function findSite(id: string): Site | undefined {
  return listSites().find((site) => site.id === id.toUpperCase());
}

/** Roughly when replaced radars and their successors wrote data. */
const SERVICE_YEARS: Record<string, [number, number]> = {
  KLIX: [0, 2023],
  KHDC: [2024, 9999],
  KJAN: [0, 2003],
  KDGX: [2003, 9999],
  KRMX: [0, 2003],
};

/** Whether to suggest a radar for a storm of that year. Airport radars are left out: they see only 90 km. */
export function hasArchiveIn(id: string, year: number): boolean {
  const [first, last] = SERVICE_YEARS[id] ?? [0, 9999];
  return (!id.startsWith('T') || id === 'TJUA') && year >= first && year <= last;
}
