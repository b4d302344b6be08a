import { type Sweep, type VelocitySweep, type Volume, XvadError } from '@xvad/core';
import { groupBy, isoTime, leastBy, median, SIMULATED_SITE_ID } from '@xvad/core/internal';
import { allocateCodes, type Batch, checkRadialCount, geometryKey, type RecordContent } from './batches.js';
import type { VolumeHeader } from './records.js';
import { resolveSite } from './sites/resolve.js';

/** No scan pattern takes this long, so a header further than this from the radials is wrong. */
const MAX_VOLUME_MS = 30 * 60_000;

export interface VolumeOptions {
  /** The file's name or address. Errors quote it, and the oldest files have their site nowhere else. */
  name?: string;
  /** The radar's identifier, for files that do not give one. */
  site?: string;
  /** Also keep the lowest cut's reflectivity. Default false. */
  reflectivity?: boolean;
}

function radialCount(batches: readonly Batch[]): number {
  return batches.reduce((sum, batch) => sum + batch.azimuthsDeg.length, 0);
}

function joinBatches(batches: readonly Batch[]): VelocitySweep {
  const { cut, firstGateM, gateSpacingM, scale, offset } = batches[0];
  const join = (field: 'azimuthsDeg' | 'elevationsDeg' | 'nyquistMs'): Float32Array =>
    Float32Array.from(batches.flatMap((batch) => [...batch[field]]));
  const gateCount = batches.reduce((most, batch) => Math.max(most, batch.gateCount), 0);
  const codes = allocateCodes(batches, radialCount(batches) * gateCount);
  let row = 0;
  for (const batch of batches) {
    for (let i = 0; i < batch.azimuthsDeg.length; i++) {
      codes.set(batch.codes.subarray(i * batch.gateCount, (i + 1) * batch.gateCount), gateCount * row++);
    }
  }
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
    codes,
  };
}

function joinCuts(batches: readonly Batch[], warnings: string[]): VelocitySweep[] {
  const cuts = [...groupBy(batches, ({ cut }) => cut)].sort(([a], [b]) => a - b);
  return cuts.map(([cut, parts]) => {
    const usual = leastBy(groupBy(parts, geometryKey).values(), (group) => -radialCount(group)) ?? parts;
    const strays = radialCount(parts) - radialCount(usual);
    if (strays > 0) warnings.push(`${strays} radials of cut ${cut} are coded unlike the rest and were left out`);
    return joinBatches(usual);
  });
}

/** Joins decoded records, in file order, into a volume. */
export function assembleVolume(
  contents: readonly RecordContent[],
  header: VolumeHeader | undefined,
  damaged: boolean,
  options: VolumeOptions,
): Volume {
  checkRadialCount(contents.reduce((sum, content) => sum + content.radialCount, 0));
  const ends = contents.flatMap(({ first, last }) => (first && last ? [first, last] : []));
  const anyDamage = damaged || contents.some((content) => content.damaged);
  const warnings: string[] = [];
  const sweeps = joinCuts(
    contents.flatMap((content) => content.velocity),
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

  const last = ends[ends.length - 1];
  if (anyDamage) warnings.push('the file is damaged or cut short; only the radials that could be read were used');
  else if (!last.endsCut) warnings.push(`the volume ends partway through cut ${last.cut}`);
  const radialMs = ends.find((radial) => radial.timeMs)?.timeMs;
  const headerMs = header?.timeMs;
  const timeMs =
    headerMs && radialMs && Math.abs(headerMs - radialMs) > MAX_VOLUME_MS ? radialMs : (headerMs ?? radialMs);
  if (timeMs === undefined) throw new XvadError('corrupt-input', 'the file has no valid time; download it again');

  const id = ends.find((radial) => radial.siteId)?.siteId ?? header?.siteId;
  const position = ends.find((radial) => radial.position)?.position;
  const site = resolveSite({ id, position, fileName: options.name ?? '', given: options.site }, warnings);
  const vcp = ends.find((radial) => radial.vcp)?.vcp;
  const volume: Volume = { site, time: isoTime(timeMs), ...(vcp ? { vcp } : {}), sweeps, warnings };
  if (site.id === SIMULATED_SITE_ID) volume.simulated = true;
  if (options.reflectivity) {
    volume.reflectivity = joinCuts(
      contents.flatMap((content) => content.reflectivity),
      [],
    ).map(({ nyquistMs: _, ...sweep }): Sweep => sweep);
  }
  return volume;
}
