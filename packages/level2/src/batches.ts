import { LIMITS, XvadError } from '@xvad/core';
import { clamp, groupBy } from '@xvad/core/internal';
import type { Gates, Geometry, Radial } from './messages/radial.js';
import type { PatternCut } from './messages/scan-pattern.js';

/** Radials of one cut and one geometry, packed so that they can move between threads cheaply. */
export interface Batch extends Geometry {
  cut: number;
  gateCount: number;
  azimuthsDeg: Float32Array;
  elevationsDeg: Float32Array;
  nyquistMs: Float32Array;
  codes: Uint8Array | Uint16Array;
}

/** All that is kept of one record. */
export interface RecordContent {
  velocity: Batch[];
  reflectivity: Batch[];
  radialCount: number;
  /** Its first and last radials, without their gates. */
  first?: Radial;
  last?: Radial;
  /** In a volume's first record. */
  pattern?: PatternCut[];
  damaged: boolean;
  /** It went on into another volume, whose radials were left out. */
  overran?: boolean;
  unpackedBytes: number;
}

/** What to keep of each radial. */
export interface Keep {
  /** The first cut's. */
  reflectivity?: boolean;
  /** Velocities beyond this are dropped, which is most of a volume's memory. */
  maxRangeM?: number;
}

export function checkRadialCount(count: number): void {
  if (count > LIMITS.radials) {
    throw new XvadError('limit-exceeded', `it has more than ${LIMITS.radials} radials, which no radar volume needs`);
  }
}

export function geometryKey({ firstGateM, gateSpacingM, scale, offset }: Geometry): string {
  return `${firstGateM} ${gateSpacingM} ${scale} ${offset}`;
}

/** An array as wide as the widest of `parts` need. */
export function allocateCodes(parts: readonly Pick<Gates, 'codes'>[], length: number): Uint8Array | Uint16Array {
  return parts.some(({ codes }) => codes.BYTES_PER_ELEMENT === 2) ? new Uint16Array(length) : new Uint8Array(length);
}

interface Row {
  radial: Radial;
  gates: Gates;
}

function isLike({ radial, gates }: Row, other: Row): boolean {
  return (
    radial.cut === other.radial.cut &&
    gates.firstGateM === other.gates.firstGateM &&
    gates.gateSpacingM === other.gates.gateSpacingM &&
    gates.scale === other.gates.scale &&
    gates.offset === other.gates.offset
  );
}

function packRows(rows: readonly Row[], maxRangeM: number): Batch {
  const [first] = rows;
  const { firstGateM, gateSpacingM } = first.gates;
  const all = rows.map(({ gates }) => gates);
  const longest = all.reduce((most, { codes }) => Math.max(most, codes.length), 0);
  const gateCount = clamp(Math.ceil((maxRangeM - firstGateM) / gateSpacingM) + 1, 1, longest);
  const codes = allocateCodes(all, rows.length * gateCount);
  const [azimuthsDeg, elevationsDeg, nyquistMs] = [0, 1, 2].map(() => new Float32Array(rows.length));
  for (let i = 0; i < rows.length; i++) {
    const { radial, gates } = rows[i];
    codes.set(gates.codes.length > gateCount ? gates.codes.subarray(0, gateCount) : gates.codes, i * gateCount);
    azimuthsDeg[i] = Math.fround(radial.azimuthDeg) % 360;
    elevationsDeg[i] = radial.elevationDeg;
    nyquistMs[i] = radial.nyquistMs;
  }
  return { ...first.gates, cut: first.radial.cut, gateCount, codes, azimuthsDeg, elevationsDeg, nyquistMs };
}

function packMoment(radials: readonly Radial[], moment: 'velocity' | 'reflectivity', maxRangeM = Infinity): Batch[] {
  const usual = new Map<number, Gates>();
  for (const { cut, [moment]: gates } of radials) if (gates?.codes.length) usual.set(cut, gates);
  const rows: Row[] = [];
  for (const radial of radials) {
    // A radar can blank a sector. Its radials still belong to the cut.
    const like = usual.get(radial.cut);
    const own = radial[moment];
    if (like) rows.push({ radial, gates: own?.codes.length ? own : { ...like, codes: like.codes.subarray(0, 0) } });
  }
  // Nearly every record is all alike, and making a key for each radial takes as long as reading it.
  const groups =
    rows.length > 0 && rows.every((row) => isLike(row, rows[0]))
      ? [rows]
      : [...groupBy(rows, ({ radial, gates }) => `${radial.cut} ${geometryKey(gates)}`).values()];
  return groups.map((group) => packRows(group, maxRangeM));
}

/** Copies the velocities, and on request the first cut's reflectivity, out of the radials. */
export function packRadials(radials: readonly Radial[], keep: Keep): Omit<RecordContent, 'damaged' | 'unpackedBytes'> {
  const bare = (radial?: Radial): Radial | undefined =>
    radial && { ...radial, velocity: undefined, reflectivity: undefined };
  return {
    velocity: packMoment(radials, 'velocity', keep.maxRangeM),
    reflectivity: keep.reflectivity
      ? packMoment(
          radials.filter(({ cut }) => cut === 1),
          'reflectivity',
        )
      : [],
    radialCount: radials.length,
    first: bare(radials[0]),
    last: bare(radials.at(-1)),
  };
}
