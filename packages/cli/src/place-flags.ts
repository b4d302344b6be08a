import type { Place } from '@xvad/core';
import { checkFieldOptions, type FieldOptions } from '@xvad/core/internal';
import { loadPlaces } from '@xvad/pipeline/internal';
import { isPosition, parseHeights, parsePlace } from '@xvad/products/internal';
import { type Arguments, type Flags, usageError } from './command.js';
import { placeOf } from './inputs.js';

export const PLACE_FLAGS: Flags = {
  at: { value: 'LAT,LON[,NAME]', help: 'estimate the wind over this place; repeat it, or name a CSV or GeoJSON file' },
  areas: {
    value: 'HEIGHTS',
    help: 'estimate where the wind passes 34, 50, 64 and 96 kt at these heights, such as 5kft',
  },
};

function parseAreas(text: string): readonly number[] {
  const heights = parseHeights(text);
  if (!Array.isArray(heights)) throw usageError(`"${text}" is not a list of heights above sea level, such as 3,5kft`);
  return heights;
}

export function placeFiles(args: Arguments): string[] {
  return args.all('at').filter((text) => !isPosition(text));
}

/** Reads files of places at once, so that a bad one fails before the slow work starts. */
export async function readFieldOptions(args: Arguments): Promise<FieldOptions> {
  const places: Place[] = [];
  for (const text of args.all('at'))
    places.push(
      ...(isPosition(text) ? [args.parsed('at', parsePlace, text) ?? []].flat() : await loadPlaces(placeOf(text))),
    );
  return checkFieldOptions({ places, areas: args.parsed('areas', parseAreas) });
}
