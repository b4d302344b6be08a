import { type Method, type ProfileOptions, type Result, type Volume, XvadError } from '@xvad/core';
import {
  checkFieldOptions,
  type FieldOptions,
  fittedAmong,
  METHODS,
  methodsFor,
  oneOf,
  resolveOptions,
} from '@xvad/core/internal';
import { INSTALLED_LIBRARIES } from '@xvad/formats';
import { Opener } from './sources/opener.js';
import { type Input, listInputs, type Source, type TrackSource } from './sources/sources.js';
import { trackFileHere } from './sources/tracks.js';
import { Pool } from './threads/pool.js';
import { Follower } from './work/follower.js';
import type { Entry, Request, Runner } from './work/job.js';
import {
  Loader,
  type LoadOptions,
  type Progress,
  placeEntry,
  replacements,
  resultOf,
  timesOf,
  whyNoProfiles,
} from './work/loader.js';
import { runJob } from './work/run-job.js';
import { scansIn, surveyScan } from './work/scans.js';
import { type Finding, survey } from './work/survey.js';

export interface SourceOptions {
  /** The radar's identifier, for old files that do not give one. */
  site?: string;
  signal?: AbortSignal;
  /** Called for each source, or member of an archive, that cannot be used. The rest are kept. */
  onError?(error: XvadError): void;
}

export interface ReadVolumesOptions extends SourceOptions {
  /** Also keep the lowest cut's reflectivity. Default false. */
  reflectivity?: boolean;
}

export interface AnalyzeOptions extends SourceOptions, ProfileOptions, Pick<FieldOptions, 'places' | 'areas'> {
  /** Each volume gets a profile by each. Default `method`, or else `xvad`. `places` and `areas` add `vortex`. */
  methods?: readonly Method[];
  /** A track file, or tracks in memory. */
  track?: TrackSource;
  /** Which storm of the track, by identifier or name. By default the nearest. */
  storm?: string;
  /** The storm's center, or `radar` to find it in the velocities. It takes the place of a track. */
  center?: { latitude: number; longitude: number } | 'radar';
  /** Judge each scan alone, and do not follow the storm from one to the next. Default false. */
  independent?: boolean;
  progress?(progress: Progress): void;
}

function thisThread(): Runner {
  return new Pool({ size: 1, runHere: (job) => runJob(job, { libraries: INSTALLED_LIBRARIES }) });
}

function inputsOf(sources: Source | Iterable<Source>): Input[] {
  const inputs = listInputs(sources);
  if (inputs.length === 0) throw new XvadError('empty-input', 'no source was given; pass an address, a file or bytes');
  return inputs;
}

/** Every volume whole, and each saved result, one at a time. */
export async function* readEntries(
  inputs: readonly Input[],
  options: ReadVolumesOptions & LoadOptions,
): AsyncGenerator<Entry> {
  const { site, signal, reflectivity, onError } = options;
  const request: Request = {
    methods: [],
    options: {},
    site,
    wholeVolume: true,
    picture: reflectivity ? 'reflectivity' : undefined,
  };
  const context = { runner: thisThread(), opener: new Opener(), request, signal, alone: inputs.length === 1 };
  const pieces: Finding[] = [];
  async function* findings(): AsyncGenerator<Finding> {
    for (const input of inputs) yield* survey(input, context);
    for (const scan of scansIn(pieces)) yield surveyScan(scan, context);
  }
  for await (const finding of findings()) {
    if ('piece' in finding) pieces.push(finding);
    else if ('entry' in finding) yield finding.entry;
    else onError(finding.error, finding.passing);
  }
}

/**
 * The volumes in radar files and archives of any format, one at a time. Without `onError`, the first source that could
 * not be used is thrown after all the sound volumes have been given.
 */
export async function* readVolumes(
  sources: Source | Iterable<Source>,
  options: ReadVolumesOptions = {},
): AsyncIterable<Volume> {
  const errors: XvadError[] = [];
  /** What to say if there turns out to be no volume at all. */
  let excuse: XvadError | undefined;
  const onError = (error: XvadError, passing?: boolean): void => {
    if (options.onError) options.onError(error);
    else if (passing) excuse ??= error;
    else errors.push(error);
  };
  let count = 0;
  for await (const { name, outcome } of readEntries(inputsOf(sources), { ...options, onError })) {
    if (outcome.volume) count++;
    if (outcome.volume) yield outcome.volume;
    else excuse = new XvadError('no-velocity', `${name}: it holds finished winds, not a volume; pass it to analyze`);
  }
  if (count === 0 && excuse) onError(excuse);
  if (errors.length > 0) throw errors[0];
}

/**
 * The winds of every volume in the sources, with their storm, on this thread. It rejects if none can be used; otherwise
 * the result's `skipped` says what was left out.
 */
export async function analyze(sources: Source | Iterable<Source>, options: AnalyzeOptions = {}): Promise<Result> {
  const { methods, method, site, signal, progress, onError, ...rest } = options;
  const { track, storm, center, independent, places, areas, ...fitting } = rest;
  // Wrong options should fail before any file is read.
  resolveOptions(fitting);
  const wanted = checkFieldOptions({ places, areas });
  const named = (methods?.length ? methods : method ? [method] : []).map((name) => oneOf('method', name, METHODS));
  const request: Request = {
    methods: fittedAmong(methodsFor(named, wanted)),
    options: fitting,
    findCenter: center === 'radar',
    site,
  };
  const errors: XvadError[] = [];
  const note = (error: XvadError): void => {
    errors.push(error);
    onError?.(error);
  };
  const runner = thisThread();
  const loaded = await new Loader(runner).load(inputsOf(sources), request, { signal, progress, onError: note });
  const file = track && !center && loaded.length > 0 ? trackFileHere(track) : undefined;
  const tracks = await file?.tracks({ times: timesOf(loaded), storm }, signal);
  const place = center === 'radar' ? undefined : center;
  const placing = (tracks || place) && { tracks, center: place };
  const digest = (entry: Entry): Entry => placeEntry(entry, placing, wanted);
  const ready = loaded.map((entry) => (entry.outcome.pending ? entry : digest(entry)));
  const entries = await new Follower(runner).follow(ready, { storm: placing, independent, signal, digest });
  const result = resultOf(entries, placing);
  if (result.profiles.length === 0) throw errors[0] ?? new XvadError('empty-input', whyNoProfiles(request));
  const skipped = [...errors.map(({ message }) => message), ...replacements(entries)];
  return skipped.length > 0 ? { ...result, skipped } : result;
}
