import { type Sieve, siftTracks } from '@xvad/tracks/internal';
import { partsOf, type Readable } from '@xvad/unpack';
import type { TrackReading } from './track-file.js';

export async function readTrackStream(
  input: Readable,
  sieve: Sieve,
  open?: Parameters<typeof siftTracks>[3],
): Promise<TrackReading> {
  const warnings: string[] = [];
  return {
    ...(await siftTracks(partsOf(input), sieve, { onWarning: (message) => warnings.push(message) }, open)),
    warnings,
  };
}
