import { type Sweep, type VelocitySweep, type Volume, XvadError } from '@xvad/core';
import { groupBy, isoTime, leastBy, median, SIMULATED_SITE_ID } from '@xvad/core/internal';
import { allocateCodes, type Batch, checkRadialCount, geometryKey, type RecordContent } from './batches.js';
import type { Radial } from './messages/radial.js';
import { findOtherScan, MAX_VOLUME_MILLIS, OTHER_SCAN_WARNING } from './one-scan.js';
import type { VolumeHeader } from './records.js';
import { resolveSite } from './sites/resolve.js';

export interface VolumeOptions {
  /** The file's name or address. Errors quote it, and the oldest files have their site nowhere else. */
  name?: string;
  /** The radar's identifier, for files that do not give one. */
  site?: string;
  /** Also keep the lowest cut's reflectivity. Default false. */
  reflectivity?: boolean;
  /** These are the chunks of a scan that is still under way: leave out its unfinished cut, with no warning. */
  partial?: boolean;
}

function radialCount(batches: readonly Batch[]): number {
  return batches.reduce((sum, batch) => sum + batch.azimuthsDeg.length, 0);
}

function joinCodes(batches: readonly Batch[], gateCount: number): Batch['codes'] {
  const codes = allocateCodes(batches, radialCount(batches) * gateCount);
  let row = 0;
  for (const batch of batches) {
    const rows = batch.azimuthsDeg.length;
    const step = batch.gateCount === gateCount ? rows : 1;
    for (let i = 0; i < rows; i += step) {
      codes.set(batch.codes.subarray(i * batch.gateCount, (i + step) * batch.gateCount), gateCount * (row + i));
    }
    row += rows;
  }
  return codes;
}

function joinBatches(batches: readonly Batch[], withGates: boolean): VelocitySweep {
  const { cut, firstGateM, gateSpacingM, scale, offset } = batches[0];
  const join = (field: 'azimuthsDeg' | 'elevationsDeg' | 'nyquistMs'): Float32Array => {
    const joined = new Float32Array(radialCount(batches));
    let at = 0;
    for (const batch of batches) {
      joined.set(batch[field], at);
      at += batch[field].length;
    }
    return joined;
  };
  const gateCount = batches.reduce((most, batch) => Math.max(most, batch.gateCount), 0);
  const elevationDeg = median(join('elevationsDeg'));
  return {
    cut,
    elevationDeg,
    azimuthsDeg: join('azimuthsDeg'),
    nyquistMs: join('nyquistMs'),
    firstGateM,
    gateSpacingM,
    gateCount,
    scale,
    offset,
    codes: withGates ? joinCodes(batches, gateCount) : new Uint8Array(),
  };
}

/** Without `withGates`, the sweeps have only their geometry. */
export function joinCuts(batches: readonly Batch[], warnings: string[], withGates = true): VelocitySweep[] {
  const cuts = [...groupBy(batches, ({ cut }) => cut)].sort(([a], [b]) => a - b);
  return cuts.map(([cut, parts]) => {
    const usual = leastBy(groupBy(parts, geometryKey).values(), (group) => -radialCount(group)) ?? parts;
    const strays = radialCount(parts) - radialCount(usual);
    if (strays > 0) warnings.push(`${strays} radials of cut ${cut} are coded unlike the rest and were left out`);
    return joinBatches(usual, withGates);
  });
}

/** Whether the header's time agrees with a radial's. */
export function headerTimeHolds(header: VolumeHeader | undefined, radialMs: number | undefined): boolean {
  return (
    header?.timeMillis !== undefined &&
    Math.abs(header.timeMillis - (radialMs ?? header.timeMillis)) <= MAX_VOLUME_MILLIS
  );
}

/** Whether radials are missing between two records, as when a chunk never came. */
export function hasHole(contents: readonly RecordContent[]): boolean {
  const filled = contents.filter(({ radialCount }) => radialCount > 0);
  return filled.some(({ first }, i) => {
    const before = filled[i - 1]?.last;
    return (
      before &&
      first &&
      (first.cut === before.cut ? first.number > before.number + 1 : !before.endsCut || first.number > 1)
    );
  });
}

function endsOf(contents: readonly RecordContent[]): Radial[] {
  return contents.flatMap(({ first, last }) => (first && last ? [first, last] : []));
}

/** The records up to where another volume's begin. Two volumes must never be blended. */
function firstScanOf(all: readonly RecordContent[], warnings: string[]): readonly RecordContent[] {
  const filled = all.filter(({ first }) => first);
  const overrun = filled.findIndex(({ overran }) => overran);
  const own = overrun < 0 ? filled : filled.slice(0, overrun + 1);
  const other = findOtherScan(endsOf(own));
  if (overrun < 0 && other < 0) return all;
  warnings.push(OTHER_SCAN_WARNING);
  return other < 0 ? own : own.slice(0, other >> 1);
}

/** Joins decoded records, in file order, into a volume. */
export function assembleVolume(
  all: readonly RecordContent[],
  { header, damaged }: { header?: VolumeHeader; damaged: boolean },
  options: VolumeOptions,
): Volume {
  checkRadialCount(all.reduce((sum, content) => sum + content.radialCount, 0));
  const warnings: string[] = [];
  const contents = firstScanOf(all, warnings);
  const ends = endsOf(contents);
  const last = ends.at(-1);
  const unfinishedCut = last && !last.endsCut ? last.cut : undefined;
  const anyDamage = damaged || contents.some((content) => content.damaged);
  const sweeps = joinCuts(
    contents.flatMap((content) => content.velocity).filter(({ cut }) => !options.partial || cut !== unfinishedCut),
    warnings,
  );
  if (sweeps.length === 0) {
    if (anyDamage)
      throw new XvadError(
        'corrupt-input',
        'the file is damaged or cut short before any Doppler velocity; download it again',
      );
    const cause = ends.length > 0 ? 'none of its cuts has Doppler velocity' : 'it holds no radials';
    throw new XvadError('no-velocity', `${cause}; use a whole volume, or the folder with all of its chunks`);
  }

  if (anyDamage) warnings.push('the file is damaged or cut short; only the radials that could be read were used');
  else if (unfinishedCut && !options.partial) warnings.push(`the volume ends partway through cut ${unfinishedCut}`);
  const radialMs = ends.find((radial) => radial.timeMillis)?.timeMillis;
  const timeMillis = headerTimeHolds(header, radialMs) ? header?.timeMillis : radialMs;
  if (timeMillis === undefined) throw new XvadError('corrupt-input', 'the file has no valid time; download it again');

  const id = ends.find((radial) => radial.siteId)?.siteId ?? header?.siteId;
  const position = ends.find((radial) => radial.position)?.position;
  const site = resolveSite({ id, position, fileName: options.name ?? '', given: options.site }, warnings);
  const vcp = ends.find((radial) => radial.vcp)?.vcp;
  const volume: Volume = { site, time: isoTime(timeMillis), ...(vcp ? { vcp } : {}), sweeps, warnings };
  if (site.id === SIMULATED_SITE_ID) volume.simulated = true;
  if (position?.groundHeightM !== undefined) volume.groundHeightM = position.groundHeightM;
  if (options.partial) volume.partial = true;
  if (options.reflectivity) {
    volume.reflectivity = joinCuts(
      contents.flatMap((content) => content.reflectivity),
      [],
    ).map(({ nyquistMs: _, ...sweep }): Sweep => sweep);
  }
  return volume;
}
