import type { Sweep, VelocitySweep } from '@xvad/core';
import { median, wrap180, wrap360 } from '@xvad/core/internal';
import { type Node, numberOf, numbersOf, textOf } from '../containers/node.js';
import { checkGrid, damaged, Unsuited } from '../format.js';
import { type Coding, checked, encodeGates, steadyRays } from '../sweeps.js';
import {
  inMetersASecond,
  isSoundNyquist,
  nyquistFromFolds,
  nyquistFromPulses,
  spanOf,
  wavelengthOf,
} from '../velocity.js';

/** One quantity of one sweep: its `dataN` group, that group's `datasetN`, and the root. */
export type Levels = [data: Node, dataset: Node, root: Node];

/** A scan that stops this near its start went all the way round. */
const WHOLE_TURN_DEG = 2;
const MAX_WAVELENGTH_M = 0.3;
/** No sweep starts further out than this. */
const MAX_START_KM = 20;

/** The nearest level's `what`, `where` or `how` group that has this attribute. */
export function holderOf(levels: readonly Node[], group: string, name: string): Node | undefined {
  return levels.map((level) => level.child(group)).find((holder) => holder?.attribute(name) !== undefined);
}

export function inherited(levels: readonly Node[], group: string, name: string): number | undefined {
  return numberOf(holderOf(levels, group, name), name);
}

/** A number for each row. Old files have them as text. */
function listOf(levels: readonly Node[], name: string): number[] {
  const holder = holderOf(levels, 'how', name);
  const text = textOf(holder, name) ?? '';
  return text.includes(',') ? text.split(',').map(Number) : numbersOf(holder, name);
}

/** Where each row starts and stops, as lists of numbers or, before version 2.1, as text such as `0.0:1.0,1.0:2.0`. */
function statedEdges(levels: Levels): number[][] {
  const spans = textOf(holderOf(levels, 'how', 'azangles'), 'azangles')?.match(/[^,\s]+/g) ?? [];
  return ['startazA', 'stopazA'].map((name, side) => {
    const listed = listOf(levels, name);
    return listed.length > 0 ? listed : spans.map((span) => Number(span.split(':').at(-side)));
  });
}

/** The middle of each row, if the file gives either edge of them all. */
function statedAzimuths(levels: Levels, count: number): number[] | undefined {
  const [starts, stops] = statedEdges(levels).map((edges) =>
    edges.length === count && edges.every(Number.isFinite) && edges[0] !== edges[count >> 1] ? edges : undefined,
  );
  if (starts && stops) return starts.map((deg, i) => deg + wrap180(stops[i] - deg) / 2);
  const edges = starts ?? stops;
  const stepDeg = median(edges?.slice(1).map((deg, i) => wrap180(deg - edges[i])) ?? []);
  return edges?.map((deg) => deg + (starts ? stepDeg : -stepDeg) / 2);
}

/** Unless the file states them, rows run clockwise from north, whichever was scanned first, or from the start of a sector. */
function azimuthsOf(levels: Levels, count: number): Float32Array {
  const [fromDeg, toDeg] = ['startaz', 'stopaz'].map(
    (name) => inherited(levels, 'where', name) ?? inherited(levels, 'what', name) ?? NaN,
  );
  const sectorDeg = wrap360(toDeg - fromDeg);
  const isSector = sectorDeg > WHOLE_TURN_DEG && sectorDeg < 360 - WHOLE_TURN_DEG;
  const [firstDeg, spanDeg] = isSector ? [fromDeg, sectorDeg] : [inherited(levels, 'how', 'astart') ?? 0, 360];
  const evenDeg = (row: number): number => firstDeg + ((row + 0.5) * spanDeg) / count;
  const stated = statedAzimuths(levels, count);
  // `a1gate` is the row that was scanned first. A list that starts with that row is in the order of time, not of the rows.
  const firstRow = inherited(levels, 'where', 'a1gate') ?? 0;
  const isNear = (row: number): boolean => Math.abs(wrap180((stated?.[0] ?? NaN) - evenDeg(row))) < WHOLE_TURN_DEG;
  const byRow = isNear(firstRow) && !isNear(0) ? undefined : stated;
  return Float32Array.from({ length: count }, (_, row) => Math.fround(wrap360(byRow?.[row] ?? evenDeg(row))) % 360);
}

function codingOf(levels: Levels): Coding {
  const [gain = 1, offset = 0, nodata = NaN, undetect = NaN] = ['gain', 'offset', 'nodata', 'undetect'].map((name) =>
    inherited(levels, 'what', name),
  );
  return { gain, offset, blanks: [nodata, undetect] };
}

/** The rows that are at the sweep's `elangle`, where the file gives each row's own, and their elevation. */
export function rowsOf(levels: Levels): { elevationDeg: number; rays: number[] } {
  const [count = 0] = levels[0].child('data')?.shape ?? [];
  checkGrid(count, 0);
  const [starts, stops, middles] = ['startelA', 'stopelA', 'elangles'].map((name) => {
    const listed = listOf(levels.slice(0, 2), name);
    // One value throughout is a fill, or says nothing new.
    return listed.length === count && new Set(listed).size > 1 ? listed : undefined;
  });
  const elevations = starts?.map((deg, i) => deg + wrap180((stops?.[i] ?? deg) - deg) / 2) ?? middles;
  const [rays, fixedDeg] = [[...Array(count).keys()], inherited(levels, 'where', 'elangle') ?? NaN];
  return elevations ? steadyRays(rays, elevations, fixedDeg) : { elevationDeg: fixedDeg, rays };
}

/** Version 2.4 changed this from kilometers to meters, and some files of earlier versions have meters too. */
function startRangeM(levels: Levels): number {
  const start = inherited(levels, 'where', 'rstart') ?? 0;
  const version = Number(/V2_(\d+)/.exec(textOf(levels[2], 'Conventions') ?? '')?.[1]);
  return version >= 4 || start > MAX_START_KM ? start : 1000 * start;
}

export function readSweep(levels: Levels, cut: number): Sweep {
  const values = levels[0].child('data');
  if (values?.shape?.length !== 2) throw damaged(`sweep ${cut} has no data`);
  const [radials, gates] = values.shape;
  const [gateSpacingM = NaN, rayCount, gateCount] = ['rscale', 'nrays', 'nbins'].map((name) =>
    inherited(levels, 'where', name),
  );
  if (radials !== gates && rayCount === gates && gateCount === radials)
    throw new Unsuited('wrong-format', `sweep ${cut} has a row for each gate; ODIM needs one for each ray`);
  checkGrid(radials, gates);
  const [{ elevationDeg, rays }, azimuthsDeg] = [rowsOf(levels), azimuthsOf(levels, radials)];
  const rows = rays.map((radial) => ({ start: radial * gates, count: gates }));
  return checked({
    cut,
    elevationDeg,
    azimuthsDeg: Float32Array.from(rays, (radial) => azimuthsDeg[radial]),
    firstGateM: startRangeM(levels) + gateSpacingM / 2,
    gateSpacingM,
    ...encodeGates(values.numbers(), rows, codingOf(levels)),
  });
}

/**
 * The wavelength is in centimeters, but in version 2.4 and in some older files in meters. Of three PRFs, the two that are
 * neighbors set the Nyquist velocity.
 */
function pulsesOf(levels: Levels): [wavelengthM: number, highHz?: number, nextHz?: number] {
  const [wavelength, frequencyHz, highHz = NaN, midHz = NaN, lowHz = 0] = [
    'wavelength',
    'frequency',
    'highprf',
    'midprf',
    'lowprf',
  ].map((name) => inherited(levels, 'how', name));
  return [
    wavelength ? wavelength / (wavelength < MAX_WAVELENGTH_M ? 1 : 100) : wavelengthOf(frequencyHz),
    highHz,
    midHz > lowHz && midHz < highHz ? midHz : lowHz,
  ];
}

/** Many files give no Nyquist velocity. Then it is where the velocities fold, or what the pulses give, or the span of 8-bit codes. */
export function readVelocities(all: readonly { levels: Levels; cut: number; isUnfolded: boolean }[]): VelocitySweep[] {
  const stored = all.map(({ levels, cut }) => {
    const [givenMs, valueBytes] = [inherited(levels, 'how', 'NI') ?? 0, levels[0].child('data')?.valueBytes ?? 0];
    const statedMs = isSoundNyquist(givenMs) ? givenMs : 0;
    return { sweep: readSweep(levels, cut), span: spanOf(codingOf(levels), valueBytes), statedMs, valueBytes };
  });
  return inMetersASecond(stored).map((sweep, i) => {
    const [{ levels, isUnfolded }, { statedMs, span, valueBytes }] = [all[i], stored[i]];
    const nyquistMs = isUnfolded
      ? 0
      : statedMs ||
        nyquistFromFolds(sweep) ||
        nyquistFromPulses(sweep, ...pulsesOf(levels)) ||
        (valueBytes === 1 ? span : 0);
    return { ...sweep, nyquistMs: new Float32Array(sweep.azimuthsDeg.length).fill(nyquistMs) };
  });
}
