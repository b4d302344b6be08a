import { type Track, XvadError } from '@xvad/core';

const MAX_LISTED = 6;
/** For a track that gives no name or identifier. */
export const NAMELESS_ID = 'STORM';

export function trackLabel({ id, name }: Track): string {
  if (id === NAMELESS_ID) return 'the storm';
  return name && name.toUpperCase() !== id ? `${name} (${id})` : id;
}

/** The tracks with this identifier or name, in either case; all of them if none is asked for. */
export function matchingTracks(
  tracks: readonly Track[],
  storm: string | undefined,
  isSifted = false,
): readonly Track[] {
  if (!storm) return tracks;
  const wanted = storm.trim().toUpperCase();
  const found = tracks.filter(({ id, ibtracsId, name }) =>
    [id, ibtracsId, name].some((key) => key?.toUpperCase() === wanted),
  );
  if (found.length > 0) return found;
  const listed = tracks.slice(-MAX_LISTED).map(trackLabel).join(', ');
  const more = tracks.length > MAX_LISTED ? ` and ${tracks.length - MAX_LISTED} more` : '';
  throw new XvadError(
    'bad-option',
    `the track has no storm "${storm}"${isSifted ? ' at these times' : ''}; ${listed ? `it holds ${listed}${more}` : 'check its name'}`,
  );
}
