// What the command and the element are built on. Not public: anything here can change in any release.
export { INSTALLED_LIBRARIES, type Libraries } from '@xvad/formats';
export { type ArchiveVolume, type BucketOptions, findSite, listVolumes, writeVolume } from '@xvad/level2';
export { downloadFromBucket, earlierVolumes, endOfSpan, markIfStale } from '@xvad/level2/internal';
export type { StormOptions } from '@xvad/tracks';
export { courseTo, trackLabel, travel, WHOLE_TRACK_BYTES } from '@xvad/tracks/internal';
export { bytesOf, partsOf, type Readable, sourceOf } from '@xvad/unpack';
export { readEntries } from './analyze.js';
export { asXvadError } from './errors.js';
export { ARCHIVE_YEARS, hasStrength, IN_RANGE_M, type Pass, type PassQuery, rankPasses } from './landfalls.js';
export { earlierInputs, loadEarlier } from './sources/earlier.js';
export { archiveInputs, followLive, LIVE_SCANS } from './sources/live.js';
export { isLitterName, isResultName } from './sources/names.js';
export { Opener, readAll } from './sources/opener.js';
export { checkAddress, gatherChunks, type Input, listInputs, type Openable } from './sources/sources.js';
export type { TrackFile } from './sources/track-file.js';
export { loadPlaces, trackFileHere } from './sources/tracks.js';
export { answerCalls, Caller, type Port } from './threads/calls.js';
export { Pool, type ThreadHost } from './threads/pool.js';
export { leadJob, serveJobs } from './threads/serve-jobs.js';
export { trackFileOn } from './work/chores.js';
export { Follower, type FollowOptions } from './work/follower.js';
export {
  type Answer,
  type Entry,
  type Outcome,
  PICTURE_KINDS,
  type PictureKind,
  type Request,
  type Runner,
  type Task,
} from './work/job.js';
export { Loader, placeEntry, replacements, resultOf, timesOf, whyNoProfiles } from './work/loader.js';
