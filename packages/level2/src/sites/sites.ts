import type { Site } from '@xvad/core';
import { SITE_TABLE } from './table.js';

/** Every WSR-88D and TDWR, retired ones too. */
export function listSites(): Site[];
/** Those that could have watched a storm in this year. Airport radars are left out: they see only 90 km. */
export function listSites(options: { year?: number }): Site[];
export function listSites({ year }: { year?: number } = {}): Site[] {
  const sites = SITE_TABLE.split('\n').map((line) => {
    const [id, latitude, longitude, height, ...name] = line.split(' ');
    return { id, name: name.join(' '), latitude: +latitude, longitude: +longitude, antennaHeightM: +height };
  });
  return year === undefined ? sites : sites.filter(({ id }) => hasArchiveIn(id, year));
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

function hasArchiveIn(id: string, year: number): boolean {
  const [first, last] = SERVICE_YEARS[id] ?? [0, 9999];
  return (!id.startsWith('T') || id === 'TJUA') && year >= first && year <= last;
}
