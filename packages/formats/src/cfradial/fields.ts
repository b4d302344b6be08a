import type { VelocitySign } from '@xvad/core';
import { leastBy } from '@xvad/core/internal';
import { isTrue, type Node, numberOf, numbersOf, textOf } from '../containers/node.js';
import type { Coding } from '../sweeps.js';
import { unitOf } from './variables.js';

/** In order of preference. */
const VELOCITY_NAMES = [
  'VEL',
  'VRADH',
  'VRAD',
  'VELOCITY',
  'VELOCITY_HORIZONTAL',
  'MEAN_DOPPLER_VELOCITY',
  'VELH',
  'VR',
  'V',
  'VE',
  'VEL_F',
  'VRADV',
];
const REFLECTIVITY_NAMES = ['DBZ', 'DBZH', 'REF', 'REFLECTIVITY', 'REFLECTIVITY_HORIZONTAL', 'DBZHC', 'DZ', 'TH'];
const CORRECTED = /(?<!un)corr|dealias|unfold|unwrap|^VRADD|^VU$/i;
/** What a model, a sounding or a fit says that the radar should see, or a storm's own frame. Programs give it the measurement's standard name. */
const NOT_MEASURED =
  /simul|model|synth|sonde|sounding|retriev|fitted|forecast|background|guess|storm.?rel|(^|[\W_])(sim|wrf|nwp|vad|fit)($|[\W_])/i;
/** A gridded wind can have a velocity's usual name, such as `v`. */
const OTHER_QUANTITY = /ward_(wind|air_velocity)|^wind_speed|status_flag/;
/** What netCDF puts in an 8-bit or 16-bit variable that names no fill value. */
const DEFAULT_FILLS: Record<string, number> = { Int8Array: -127, Int16Array: -32_767 };
const MAX_BLANKS = 16;
const CALM_MS = 5;

export interface Field {
  name: string;
  node: Node;
}

/** Radx gives a name that CF has not yet taken up as a proposed one. */
function standardNameOf(node: Node): string {
  return textOf(node, 'standard_name') ?? textOf(node, 'proposed_standard_name') ?? '';
}

function findField(root: Node, standardName: RegExp, usualNames: string[]): Field | undefined {
  const candidates = root.names().flatMap((name) => {
    const node = root.child(name);
    if (!node?.shape || node.shape.length !== (root.names().includes('ray_start_index') ? 1 : 2)) return [];
    const standard = standardNameOf(node);
    const usual = usualNames.indexOf(name.toUpperCase().replace(/^CORRECTED_/, ''));
    if (!standardName.test(standard) && (usual < 0 || OTHER_QUANTITY.test(standard))) return [];
    if (NOT_MEASURED.test(usual < 0 ? `${name} ${textOf(node, 'long_name')}` : name)) return [];
    const corrected = CORRECTED.test(name) || CORRECTED.test(standard);
    // Someone else's unfolding can be wrong in ways that ours cannot undo, so a raw field comes first.
    const rank = (corrected ? 1000 : 0) + (standardName.test(standard) ? 0 : 100) + (usual < 0 ? 150 : usual);
    // A field that is known only by a proposed name is the last resort.
    return { name, node, rank: rank + (usual < 0 && !textOf(node, 'standard_name') ? 2000 : 0) };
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

/** Which way the field says that it is positive. */
export function statedSign({ node }: Field): VelocitySign {
  return standardNameOf(node).includes('toward') ? 'toward' : 'away';
}

/**
 * The valid range, in stored values, as CF has it. Py-ART keeps it in m/s even when it packs a field. The attribute's type
 * tells which, unless the range would then leave out one whole side of zero, or every wind.
 */
function validRange(
  node: Node,
  { gain, offset }: Pick<Coding, 'gain' | 'offset'>,
  unsigned: (value: number) => number,
): number[] {
  const range = numbersOf(node, 'valid_range');
  const ends =
    range.length === 2 ? range : [numberOf(node, 'valid_min') ?? -Infinity, numberOf(node, 'valid_max') ?? Infinity];
  const holdsWinds = ([least, most]: number[]): boolean => least <= -CALM_MS && most >= CALM_MS;
  const stored = ends.map(unsigned);
  const isFloat = ['valid_range', 'valid_min', 'valid_max'].some((name) => node.isFloat(name));
  const isUnpacked = holdsWinds(ends) && (isFloat || !holdsWinds(stored.map((value) => gain * value + offset)));
  const [least, most] = isUnpacked ? ends.map((value) => (value - offset) / gain) : stored;
  // Limits the wrong way round, or both zero, are placeholders.
  return least < most ? [least, most] : [];
}

/** The stored values and how to read them, in m/s or in dBZ. */
export function readField({ node }: Field): { stored: ArrayLike<number>; coding: Coding } {
  const factor = unitOf(node);
  const [gain, offset] = [numberOf(node, 'scale_factor') ?? 1, numberOf(node, 'add_offset') ?? 0];
  const raw = node.numbers();
  const isFloat = raw instanceof Float32Array || raw instanceof Float64Array;
  const Unsigned =
    isTrue(node, '_Unsigned') && (raw instanceof Int8Array ? Uint8Array : raw instanceof Int16Array && Uint16Array);
  const unsigned = (value: number): number =>
    Unsigned && value < 0 && Number.isFinite(value) ? Unsigned.of(value)[0] : value;
  const fill = numberOf(node, '_FillValue') ?? (Unsigned ? undefined : DEFAULT_FILLS[raw.constructor.name]);
  // In a field that xradar has unpacked, `_Undetect` is still the packed code, and would blank a true velocity.
  const undetect = isFloat && gain === 1 ? [] : numbersOf(node, '_Undetect');
  // Flags mark such gates as are range folded. One that is not of the field's type is not a stored value.
  const flags = node.isFloat('flag_values') === isFloat ? numbersOf(node, 'flag_values') : [];
  const codes = [...numbersOf(node, 'missing_value'), ...undetect, ...flags];
  const [least, most] = validRange(node, { gain, offset }, unsigned);
  const blanks = [fill ?? NaN, ...codes.slice(0, MAX_BLANKS)].map(unsigned);
  const coding = { gain: gain * factor, offset: offset * factor, blanks, least, most };
  return { stored: Unsigned ? new Unsigned(raw) : raw, coding };
}
