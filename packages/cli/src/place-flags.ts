import { existsSync } from 'node:fs';
import type { Place } from '@xvad/core';
import { checkOptions, loadPlaces, type WindOptions } from '@xvad/pipeline';
import { parseOption } from '@xvad/products';
import { type Arguments, type Flags, usageError } from './command.js';
import { inputOf } from './inputs.js';
import { warn } from './report.js';

export const PLACE_FLAGS: Flags = {
  at: { value: 'LAT,LON[,NAME]', help: 'estimate the wind over this place; repeat it, or name a file of places' },
  areas: {
    value: 'HEIGHTS',
    help: 'estimate where the wind passes 34, 50, 64 and 96 kt at these heights, such as 5kft',
  },
  outlook: {
    value: 'DURATION',
    help: 'extrapolate the storm this far, such as 90min, up to 2h; not an official forecast',
  },
  swath: { value: 'HEIGHTS', help: 'estimate the strongest wind so far at these heights, such as 3kft' },
};

type FieldOptions = Pick<WindOptions, 'places' | 'areas' | 'swath' | 'outlookS' | 'grids'>;

export function parseAreas(text: string): readonly number[] {
  const heights = parseOption('heights', text);
  if (!Array.isArray(heights)) throw usageError(`"${text}" is not a list of heights above sea level, such as 3,5kft`);
  return heights;
}

function parseOutlook(text: string): number {
  const outlookS = parseOption('duration', text);
  checkOptions({ outlookS: outlookS || 1 });
  return outlookS;
}

/** Whether this is meant as a position, and not as the name of a file of places. */
function isPosition(text: string): boolean {
  const isNumeric = /^[\s([]*(lat\w*[\s:=]*|[NSEW]\s*)?[+\u2212-]?[\d.]+(\s*[dNSEW]?([^\w/\\.]|$)|[dNSEW]\d)/i.test(
    text,
  );
  return isNumeric && !/\.(csv|tsv|txt|(geo)?json|km[lz]|xlsx?|zip|shp)\s*$/i.test(text) && !existsSync(text);
}

export function placeFiles(args: Arguments): string[] {
  return args.all('at').filter((text) => !isPosition(text));
}

/** Reads files of places at once, so that a bad one fails before the slow work starts. */
export async function readFieldOptions(args: Arguments, needs: FieldOptions = {}): Promise<FieldOptions> {
  const places: Place[] = [];
  for (const text of args.all('at'))
    places.push(
      ...(isPosition(text)
        ? [args.parsed('at', () => parseOption('place', text)) ?? []].flat()
        : await loadPlaces(inputOf(text), { onWarning: warn })),
    );
  const [areas, swath] = (['areas', 'swath'] as const).map((name) => args.parsed(name, parseAreas) ?? needs[name]);
  return { places, areas, swath, outlookS: args.parsed('outlook', parseOutlook) ?? needs.outlookS, grids: needs.grids };
}
