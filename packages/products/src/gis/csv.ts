import type { Result } from '@xvad/core';
import { standOf } from '@xvad/core/internal';
import { csvFormatRows } from 'd3-dsv';
import { printable } from '../words.js';
import { type Attributes, eyewallAttributes, windAttributes } from './attributes.js';

/** A spreadsheet would run text that starts like a formula, so it gets a leading apostrophe. */
function toCell(value: Attributes[string]): string {
  return typeof value === 'string' ? printable(value).replace(/^(?=\s*[=+\-@])/, "'") : String(value ?? '');
}

/** One row for each level, with the same columns whatever is known. */
export function toCsv({ profiles }: Result): string {
  const records = profiles.flatMap((profile) =>
    profile.levels.map((level) => {
      // Scripts count columns, so newer ones go at the end.
      const { gap_deg, place_name, note, ...first } = windAttributes(profile, level);
      const { latitude, longitude } = standOf(profile);
      const eyewall = eyewallAttributes(profile.eyewall?.find(({ heightM }) => heightM === level.heightM));
      return { ...first, latitude, longitude, gap_deg, place_name, note, ...eyewall };
    }),
  );
  return `${csvFormatRows([Object.keys(records[0] ?? {}), ...records.map((record) => Object.values(record).map(toCell))])}\n`;
}
