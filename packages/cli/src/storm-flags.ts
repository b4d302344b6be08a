import { statSync } from 'node:fs';
import { type StormOptions, type TrackFile, trackFileHere, WHOLE_TRACK_BYTES } from '@xvad/pipeline/internal';
import { parseCenter } from '@xvad/products/internal';
import { type Arguments, type Flags, usageError } from './command.js';
import { type Place, placeOf } from './inputs.js';
import { warn } from './report.js';

export const STORM_FLAGS: Flags = {
  track: { value: 'FILE', help: 'HURDAT2, ATCF b-deck, IBTrACS, CurrentStorms.json, or CSV or GeoJSON points' },
  storm: { value: 'ID|NAME', help: 'which storm of the track file (default: the nearest active one)' },
  center: { value: 'LAT,LON|radar', help: 'the storm’s center, or "radar" to find it in the velocities' },
  independent: { help: 'judge each scan alone, and do not follow the storm from one to the next' },
};

/** Text shrinks about this much in gzip. */
const PACKING = 10;

/** The storm that `--track`, `--storm` and `--center` give. */
export class StormFlags {
  readonly file?: TrackFile;
  private readonly center?: StormOptions['center'];
  private readonly args: Arguments;

  /** `track` stands for the file that `--track` names. */
  constructor(args: Arguments, track?: Place) {
    const path = args.text('track');
    const center = args.parsed('center', parseCenter);
    if (path && center) throw usageError('give --track or --center, not both');
    if (!path && args.has('storm')) throw usageError('--storm picks from a track file; name one with --track');
    this.args = args;
    this.center = center === 'radar' ? undefined : center;
    this.file = path ? trackFileHere(track ?? placeOf(path)) : undefined;
  }

  /** A track that may be large waits for the volumes' times. Any other is read at once, so that a bad one fails before the slow work. */
  get needsTimes(): boolean {
    const path = this.args.text('track') ?? '';
    const size = statSync(path, { throwIfNoEntry: false })?.size ?? 0;
    return (
      path === '-' ||
      (size === 0 && /ibtracs/i.test(path)) ||
      size * (/\.gz$/i.test(path) ? PACKING : 1) > WHOLE_TRACK_BYTES
    );
  }

  async at(times?: readonly string[]): Promise<StormOptions | undefined> {
    const { file, center } = this;
    if (!file) return center && { center };
    const tracks = await file.tracks({ times, storm: this.args.text('storm') });
    warn(file.name, file.takeWarnings());
    return { tracks };
  }
}
