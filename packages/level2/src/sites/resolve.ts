import { type Site, XvadError } from '@xvad/core';
import { round } from '@xvad/core/internal';
import type { Position } from '../messages/radial.js';
import { findSite, listSites } from './sites.js';

/** Where the radars that have since moved stood while they wrote Message 1. */
const FORMER_POSITIONS: Record<string, Position> = {
  RKSG: { latitude: 36.9597, longitude: 127.0183, antennaHeightM: 41 },
};

export interface SiteClues {
  /** The identifier and position in the file, where it has them. */
  id?: string;
  position?: Position;
  fileName: string;
  /** What the user said. */
  given?: string;
}

function siteInName(fileName: string): Site | undefined {
  const baseName = fileName.split(/[?#]/)[0].split(/[\\/]/).findLast(Boolean) ?? '';
  const words: string[] = baseName.toUpperCase().match(/(?<![A-Z])[A-Z]{4}(?![A-Z])/g) ?? [];
  const named = listSites().filter((site) => words.includes(site.id));
  return named.length === 1 ? named[0] : undefined;
}

/** The file's own word comes first, then the user's, then a guess from the file's name. */
export function resolveSite({ id, position, fileName, given }: SiteClues, warnings: string[]): Site {
  const givenSite = given ? findSite(given) : undefined;
  const ownSite = id ? findSite(id) : undefined;
  if (id && (position || ownSite) && given && given.toUpperCase() !== id) {
    warnings.push(`the file says that it is from ${id}, so the site ${given} was not used`);
  }
  if (position) {
    const { latitude, longitude, antennaHeightM } = position;
    const listed = id ? ownSite : (givenSite ?? siteInName(fileName));
    return {
      id: id ?? 'XXXX',
      ...listed,
      latitude: round(latitude, 5),
      longitude: round(longitude, 5),
      antennaHeightM,
    };
  }
  const site = ownSite ?? (given ? givenSite : siteInName(fileName));
  if (site) return { ...site, ...FORMER_POSITIONS[site.id] };
  const unknown = given ?? id;
  const cause = unknown ? `"${unknown}" is not a known radar` : 'the file does not say which radar it is from';
  throw new XvadError(
    'unknown-site',
    `${cause}; give the radar's four-letter identifier as the site, such as --site KLIX`,
  );
}
