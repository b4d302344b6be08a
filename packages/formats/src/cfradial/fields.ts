import { leastBy } from '@xvad/core/internal';
import { type Node, numberOf, textOf } from '../containers/node.js';
import type { Coding } from '../sweeps.js';

/** In order of preference. */
const VELOCITY_NAMES = [
  'VEL',
  'VRADH',
  'VRAD',
  'VELOCITY',
  'MEAN_DOPPLER_VELOCITY',
  'VELH',
  'VR',
  'V',
  'VE',
  'VEL_F',
  'VRADV',
];
const REFLECTIVITY_NAMES = ['DBZ', 'DBZH', 'REF', 'REFLECTIVITY', 'DBZHC', 'DZ', 'TH'];
const CORRECTED = /corr|dealias|unfold|unwrap|^VRADD|^VU$/i;
/** Meters a second in one of each unit that is not that. */
const SPEED_UNITS: [RegExp, number][] = [
  [/^(kts?|knots?)$/i, 1852 / 3600],
  [/^km\W?h/i, 1 / 3.6],
  [/^(mph|mi)/i, 0.44704],
  [/^cm/i, 0.01],
];
/** What netCDF puts in an 8-bit or 16-bit variable that names no fill value. */
const DEFAULT_FILLS: Record<string, number> = { Int8Array: -127, Int16Array: -32_767 };

export interface Field {
  name: string;
  node: Node;
}

function findField(root: Node, standardName: RegExp, usualNames: string[]): Field | undefined {
  const candidates = root.names().flatMap((name) => {
    const node = root.child(name);
    if (!node?.shape || node.shape.length !== (root.names().includes('ray_start_index') ? 1 : 2)) return [];
    const standard = textOf(node, 'standard_name') ?? '';
    const usual = usualNames.indexOf(name.toUpperCase().replace(/^CORRECTED_/, ''));
    if (!standardName.test(standard) && usual < 0) return [];
    const corrected = CORRECTED.test(name) || CORRECTED.test(standard);
    // Someone else's unfolding can be wrong in ways that ours cannot undo, so a raw field comes first.
    const rank = (corrected ? 1000 : 0) + (standardName.test(standard) ? 0 : 100) + (usual < 0 ? 99 : usual);
    return { name, node, rank };
  });
  return leastBy(candidates, ({ rank }) => rank);
}

export function findVelocity(root: Node): Field | undefined {
  return findField(
    root,
    /^(corrected_)?radial_velocity_of_scatterers_(away_from|toward)_instrument(_[hv])?$/,
    VELOCITY_NAMES,
  );
}

export function findReflectivity(root: Node): Field | undefined {
  return findField(root, /^(corrected_|radar_)?equivalent_reflectivity_factor(_h)?$/, REFLECTIVITY_NAMES);
}

/** The stored values and how to read them, in m/s away from the radar or in dBZ. */
export function readField(
  { node }: Field,
  start?: number,
  end?: number,
): { stored: ArrayLike<number>; coding: Coding } {
  const units = textOf(node, 'units') ?? '';
  const toward = textOf(node, 'standard_name')?.includes('toward');
  const factor = (SPEED_UNITS.find(([pattern]) => pattern.test(units))?.[1] ?? 1) * (toward ? -1 : 1);
  let stored = node.numbers(start, end);
  const fill =
    numberOf(node, '_FillValue') ??
    (textOf(node, '_Unsigned') ? undefined : DEFAULT_FILLS[stored.constructor.name]) ??
    NaN;
  let blanks = [fill, numberOf(node, 'missing_value') ?? NaN];
  if (textOf(node, '_Unsigned') === 'true' && (stored instanceof Int8Array || stored instanceof Int16Array)) {
    const Unsigned = stored instanceof Int8Array ? Uint8Array : Uint16Array;
    blanks = blanks.map((blank) => (blank < 0 ? Unsigned.of(blank)[0] : blank));
    stored = new Unsigned(stored);
  }
  const [gain, offset] = [numberOf(node, 'scale_factor') ?? 1, numberOf(node, 'add_offset') ?? 0];
  return { stored, coding: { gain: gain * factor, offset: offset * factor, blanks } };
}
