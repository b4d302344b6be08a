import type { Sweep, VelocitySweep, Volume } from '@xvad/core';
import { groupBy, leastBy, SAME_ELEVATION_DEG } from '@xvad/core/internal';
import type { ScanFile, ScanPart } from './format.js';

/** A radar goes from one sweep of a scan to the next within this, even past a sweep or two that was not given. */
const MAX_PAUSE_MILLIS = 150_000;
const MAX_SCAN_MILLIS = 15 * 60_000;
const USUAL_CYCLE_MILLIS = 5 * 60_000;
const [LOW_DEG, HIGH_DEG] = [2, 6];

/** The files that state one time. */
interface Moment<File> extends ScanPart {
  files: File[];
}

function isSameElevation(aDeg: number, bDeg: number): boolean {
  return Math.abs(aDeg - bDeg) < SAME_ELEVATION_DEG;
}

/** Some services send a volume's low and high sweeps apart, so only a file with both is surely whole. */
export function spansAVolume({ velocityDeg }: ScanPart): boolean {
  return velocityDeg.some((deg) => deg <= LOW_DEG) && velocityDeg.some((deg) => deg >= HIGH_DEG);
}

function hasSeveralElevations({ velocityDeg }: ScanPart): boolean {
  return velocityDeg.some((deg) => !isSameElevation(deg, velocityDeg[0]));
}

/** MeteoSwiss gives a few sweeps of a scan one time, in files of one sweep each. Whole scans that share a time repeat their elevations. */
function mayJoin(scan: readonly Moment<{ part: ScanPart }>[], next: Moment<{ part: ScanPart }>): boolean {
  const all = [...scan, next];
  if (!hasSeveralElevations(next) && !scan.some(hasSeveralElevations)) return true;
  const earlierDeg = scan.flatMap(({ velocityDeg }) => velocityDeg);
  return (
    all.every(({ files }) => !files.some(({ part }) => hasSeveralElevations(part))) &&
    next.startMillis - scan[0].startMillis < USUAL_CYCLE_MILLIS &&
    !next.velocityDeg.some((deg) => earlierDeg.some((other) => isSameElevation(deg, other)))
  );
}

function follows(scan: readonly Moment<{ part: ScanPart }>[], next: Moment<{ part: ScanPart }>): boolean {
  const last = scan[scan.length - 1];
  if (next.sharesTime || !mayJoin(scan, next)) return false;
  if (next.scanNumber !== last.scanNumber || (next.sweepNumber ?? NaN) < (last.sweepNumber ?? NaN)) return false;
  return (
    next.startMillis - last.endMillis <= MAX_PAUSE_MILLIS && next.startMillis - scan[0].startMillis <= MAX_SCAN_MILLIS
  );
}

/**
 * Where a new scan began, if `next` repeats an elevation. A file can be missing, so it need not have begun with the
 * repeat: it began where the antenna swung furthest.
 */
function findRestart(scan: readonly ScanPart[], next: ScanPart): number | undefined {
  const repeated = scan.findIndex(({ velocityDeg }) => isSameElevation(velocityDeg[0], next.velocityDeg[0]));
  if (repeated < 0) return undefined;
  const since = [...scan, next].flatMap(({ velocityDeg: [deg] }, index) =>
    index >= repeated && deg !== undefined ? { deg, index } : [],
  );
  const swings = since.slice(1).map(({ deg, index }, i) => ({ index, swingDeg: Math.abs(deg - since[i].deg) }));
  return leastBy(swings.reverse(), ({ swingDeg }) => -swingDeg)?.index;
}

/** Sorts files into scans. A doubt splits a scan in two, which loses less than blending two would. */
export function groupScans<File extends { part: ScanPart }>(files: readonly File[]): File[][] {
  const sorted = files.toSorted((a, b) => a.part.startMillis - b.part.startMillis);
  return [...groupBy(sorted, ({ part }) => part.radar).values()].flatMap((ofRadar) => {
    const scans: Moment<File>[][] = [];
    for (const same of groupBy(ofRadar, ({ part }) => part.time).values()) {
      const moment: Moment<File> = {
        ...same[0].part,
        endMillis: Math.max(...same.map(({ part }) => part.endMillis)),
        velocityDeg: same.flatMap(({ part }) => part.velocityDeg),
        files: same,
      };
      const scan = scans.at(-1);
      const restart = scan && follows(scan, moment) ? findRestart(scan, moment) : scan?.length;
      if (scan && restart === undefined) scan.push(moment);
      else scans.push([...(scan?.splice(restart ?? 0) ?? []), moment]);
    }
    return scans.map((scan) => scan.flatMap((moment) => moment.files));
  });
}

/** The smaller, the finer. */
function cellSize({ gateSpacingM, azimuthsDeg }: Sweep): number {
  return gateSpacingM * (azimuthsDeg.length > 540 ? 0.5 : 1);
}

/** One scan's files, in scan order, as one volume. Of two files with one elevation the finer wins, and then the first. */
export function joinScan(files: readonly ScanFile[]): Volume {
  if (files.length === 1) return files[0].volume;
  const sweeps: VelocitySweep[] = [];
  const used = new Set<Volume>();
  const finestFirst = files
    .filter(({ volume }) => volume.sweeps.length > 0)
    .sort((a, b) => cellSize(a.volume.sweeps[0]) - cellSize(b.volume.sweeps[0]));
  const warnings: string[] = [];
  for (const { volume, part } of finestFirst) {
    const fresh = volume.sweeps.filter(
      (own) => !sweeps.some((old) => isSameElevation(old.elevationDeg, own.elevationDeg)),
    );
    sweeps.push(...fresh);
    if (fresh.length > 0) used.add(volume);
    else if (part.startMillis - files[0].part.startMillis > MAX_PAUSE_MILLIS)
      warnings.push('its files state one time but repeat an elevation minutes later; check that they are one scan');
  }
  const volumes = files.map(({ volume }) => volume);
  const pictures = volumes.flatMap(({ reflectivity }) => reflectivity ?? []);
  const lowest = leastBy(pictures, (sweep) => sweep.elevationDeg + cellSize(sweep) / 1e6);
  const [first = volumes[0]] = volumes.filter((volume) => used.has(volume));
  return {
    ...first,
    sweeps: volumes
      .flatMap((volume) => volume.sweeps.filter((sweep) => sweeps.includes(sweep)))
      .map((sweep, i) => ({ ...sweep, cut: i + 1 })),
    ...(lowest && { reflectivity: [lowest] }),
    warnings: [...new Set([...[...used].flatMap((volume) => volume.warnings), ...warnings])],
  };
}
