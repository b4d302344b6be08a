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
