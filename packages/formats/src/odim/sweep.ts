import type { Sweep, VelocitySweep } from '@xvad/core';
import { wrap180, wrap360 } from '@xvad/core/internal';
import { type Node, numberOf } from '../containers/node.js';
import { checkGrid, damaged } from '../format.js';
import { type Coding, checked, encodeGates, nyquistFromFolds } from '../sweeps.js';

/** One quantity of one sweep: its `dataN` group, that group's `datasetN`, and the root. */
export type Levels = [data: Node, dataset: Node, root: Node];

/** Codes that span no more than this are fractions of the Nyquist velocity. */
const MAX_FRACTION = 1.1;
/** A scan that stops this near its start went all the way round. */
const WHOLE_TURN_DEG = 2;

/** The nearest level's `what`, `where` or `how` group that has this attribute. */
export function holderOf(levels: readonly Node[], group: string, name: string): Node | undefined {
  return levels.map((level) => level.child(group)).find((holder) => holder?.attribute(name) !== undefined);
}

export function inherited(levels: readonly Node[], group: string, name: string): number | undefined {
  return numberOf(holderOf(levels, group, name), name);
}

/** Rows run clockwise from north, whichever was scanned first, or from the start of a sector. */
function azimuthsOf(levels: Levels, count: number): Float32Array {
  const [starts, stops] = ['startazA', 'stopazA'].map(
    (name) => holderOf(levels, 'how', name)?.attribute(name) as ArrayLike<number> | undefined,
  );
  const measured = starts?.length === count && stops?.length === count && starts[0] !== starts[count >> 1];
  const [fromDeg, toDeg] = ['startaz', 'stopaz'].map((name) => inherited(levels, 'where', name) ?? NaN);
  const sectorDeg = wrap360(toDeg - fromDeg);
  const isSector = sectorDeg > WHOLE_TURN_DEG && sectorDeg < 360 - WHOLE_TURN_DEG;
  const [firstDeg, spanDeg] = isSector ? [fromDeg, sectorDeg] : [inherited(levels, 'how', 'astart') ?? 0, 360];
  return Float32Array.from({ length: count }, (_, i) => {
    const start = Number(starts?.[i]);
    const deg = measured ? start + wrap180(Number(stops[i]) - start) / 2 : firstDeg + ((i + 0.5) * spanDeg) / count;
    return Math.fround(wrap360(deg)) % 360;
  });
}

function codingOf(levels: Levels): Coding {
  const [gain = 1, offset = 0, nodata = NaN, undetect = NaN] = ['gain', 'offset', 'nodata', 'undetect'].map((name) =>
    inherited(levels, 'what', name),
  );
  return { gain, offset, blanks: [nodata, undetect] };
}

export function readSweep(levels: Levels, cut: number, rangeUnitM: number, coding = codingOf(levels)): Sweep {
  const values = levels[0].child('data');
  if (values?.shape?.length !== 2) throw damaged(`sweep ${cut} has no data`);
  const [radials, gates] = values.shape;
  checkGrid(radials, gates);
  const [elevationDeg = NaN, gateSpacingM = NaN, start = 0] = ['elangle', 'rscale', 'rstart'].map((name) =>
    inherited(levels, 'where', name),
  );
  const rows = Array.from({ length: radials }, (_, radial) => ({ start: radial * gates, count: gates }));
  return checked({
    cut,
    elevationDeg,
    azimuthsDeg: azimuthsOf(levels, radials),
    firstGateM: start * rangeUnitM + gateSpacingM / 2,
    gateSpacingM,
    ...encodeGates(values.numbers(), rows, coding),
  });
}

/** Many files give no Nyquist velocity. Their 8-bit codes span it, unless the velocities are seen to fold short of that. */
export function readVelocity(levels: Levels, cut: number, rangeUnitM: number, unfolded: boolean): VelocitySweep {
  const coding = codingOf(levels);
  const given = inherited(levels, 'how', 'NI') ?? 0;
  const statedMs = given >= 1 && given <= 200 ? given : 0;
  const valueBytes = levels[0].child('data')?.valueBytes ?? 0;
  const span = Math.max(...[1, 256 ** valueBytes - 2].map((code) => Math.abs(coding.gain * code + coding.offset)));
  const inFractions = span <= MAX_FRACTION;
  if (inFractions && !statedMs)
    throw damaged(`sweep ${cut} gives fractions of a Nyquist velocity that it does not state`);
  const factor = inFractions ? statedMs : 1;
  const sweep = readSweep(levels, cut, rangeUnitM, {
    ...coding,
    gain: coding.gain * factor,
    offset: coding.offset * factor,
  });
  const nyquistMs = unfolded ? 0 : statedMs || nyquistFromFolds(sweep) || (valueBytes === 1 ? span : 0);
  return { ...sweep, nyquistMs: new Float32Array(sweep.azimuthsDeg.length).fill(nyquistMs) };
}
