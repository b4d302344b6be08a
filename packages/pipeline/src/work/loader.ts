import { createResult, type Profile, type Result, type XvadError } from '@xvad/core';
import { type FieldOptions, inLanes, placeKey } from '@xvad/core/internal';
import type { StormOptions } from '@xvad/tracks';
import { placeProfiles } from '@xvad/tracks/internal';
import { Opener } from '../sources/opener.js';
import type { Input } from '../sources/sources.js';
import type { Entry, Request, Runner } from './job.js';
import { mapAhead } from './map-ahead.js';
import { scansIn, surveyScan } from './scans.js';
import { type Context, type Finding, type Piece, survey } from './survey.js';

/** Downloads overlap with the work on earlier files. */
const EXTRA_LANES = 1;
const PREVIEW_STEP_MS = 2000;

export interface Progress {
  /** Inputs that are finished. */
  done: number;
  total: number;
  /** From 0 to 1, counting downloads and archives that are under way. */
  share: number;
}

export interface LoadOptions {
  signal?: AbortSignal;
  progress?(progress: Progress): void;
  /** Called for each input or member that cannot be used. The rest are kept. */
  onError(error: XvadError, passing?: boolean): void;
  /** What is known before the load ends: the low levels of a lone download, or the inputs that are finished. */
  preview?(entries: Entry[]): void;
  /** Each entry is replaced by what this makes of it, at once, so that what it drops is not held for the whole load. */
  digest?(entry: Entry): Entry;
}

interface Surveyed {
  input: Input;
  request: string;
  findings: Finding[];
}

function entriesIn(findings: readonly Finding[]): Entry[] {
  return findings.flatMap((finding) => ('entry' in finding ? finding.entry : []));
}

function digested(finding: Finding, digest: LoadOptions['digest']): Finding {
  return digest && 'entry' in finding ? { entry: digest(finding.entry) } : finding;
}

function isSameInput(a: Input, b: Input): boolean {
  return (
    a.partial === b.partial && a.parts.length === b.parts.length && a.parts.every((part, i) => part === b.parts[i])
  );
}

/** Works through inputs. If it is `keeping`, what one load shares with the last is not fetched or fitted again. */
export class Loader {
  private last: Surveyed[] = [];
  /** What each scan of several files gave, by its first file. */
  private readonly scans = new WeakMap<Piece, { pieces: Piece[]; finding: Finding }>();
  private readonly runner: Runner;
  private readonly opener: Opener;

  constructor(runner: Runner, keeping = false) {
    this.runner = runner;
    this.opener = new Opener(keeping);
  }

  forget(): void {
    this.last = [];
    this.opener.forget();
  }

  /** In the order of the inputs, whichever thread finishes first. Rejects only when aborted. */
  async load(inputs: readonly Input[], request: Request, options: LoadOptions): Promise<Entry[]> {
    const { signal, progress, preview, digest } = options;
    let previewMs = Date.now();
    const shares = inputs.map(() => 0);
    let [done, sum] = [0, 0];
    const advance = (index: number, share: number): void => {
      const gain = Math.max(share - shares[index], 0);
      shares[index] += gain;
      sum += gain;
      const total = inputs.length;
      if (!signal?.aborted) progress?.({ done, total, share: done === total ? 1 : Math.min(sum / total, 1) });
    };
    const surveyed: Surveyed[] = [];
    await inLanes(inputs, this.runner.size + EXTRA_LANES, async (input, index) => {
      signal?.throwIfAborted();
      advance(index, 0);
      const onShare = (share: number): void => advance(index, share);
      const alone = inputs.length === 1;
      const onPreview = alone && preview ? (entry: Entry): void => preview([entry]) : undefined;
      surveyed[index] = await this.loadInput(input, request, { ...options, onShare, onPreview, alone });
      done++;
      if (preview && done < inputs.length && !signal?.aborted && Date.now() - previewMs >= PREVIEW_STEP_MS) {
        preview(entriesIn(surveyed.flatMap((each) => each.findings)));
        previewMs = Date.now();
      }
      advance(index, 1);
    });
    signal?.throwIfAborted();
    const findings = surveyed.flatMap((each) => each.findings);
    for await (const finding of mapAhead(scansIn(findings), this.runner, (scan) =>
      this.loadScan(scan, request, signal),
    )) {
      if ('error' in finding) options.onError(finding.error, finding.passing);
      findings.push(digested(finding, digest));
    }
    const entries = entriesIn(findings);
    if (this.opener.keeping && (entries.length > 0 || inputs.length === 0)) {
      this.last = surveyed;
      const wanted = new Set<unknown>(inputs.flatMap(({ parts }) => parts));
      this.opener.forget((source) => !wanted.has(source));
    }
    return entries;
  }

  private async loadScan(pieces: Piece[], request: Request, signal: AbortSignal | undefined): Promise<Finding> {
    const known = this.scans.get(pieces[0]);
    if (known?.pieces.length === pieces.length && known.pieces.every((piece, i) => piece === pieces[i]))
      return known.finding;
    const finding = await surveyScan(pieces, { runner: this.runner, opener: this.opener, request, signal });
    if ('entry' in finding) this.scans.set(pieces[0], { pieces, finding });
    return finding;
  }

  private async loadInput(
    input: Input,
    request: Request,
    { onError, ...options }: LoadOptions & Pick<Context, 'alone' | 'onShare' | 'onPreview'>,
  ): Promise<Surveyed> {
    const key = JSON.stringify(request);
    const known = this.last.find((each) => each.request === key && isSameInput(each.input, input));
    const usable = ({ findings }: Surveyed): boolean => findings.some((finding) => !('error' in finding));
    const reused = known && usable(known) ? known : undefined;
    const { runner, opener } = this;
    const made: Surveyed = { input, request: key, findings: [] };
    for await (const finding of reused?.findings ?? survey(input, { ...options, runner, opener, request })) {
      if ('error' in finding) onError(finding.error, finding.passing);
      made.findings.push(digested(finding, options.digest));
    }
    // The address may serve something better next time.
    if (!usable(made)) opener.forget((source) => input.parts.some((part) => part === source));
    return made;
  }
}

/** The entry with its storm: the radar's own if one was looked for, or else that of `storm`, if any. */
export function placeEntry(entry: Entry, storm: StormOptions | undefined, wanted: FieldOptions = {}): Entry {
  const { fit: _, pending: __, ...outcome } = entry.outcome;
  const profiles = placeProfiles(entry.outcome, storm, outcome.saved ? undefined : wanted);
  return { ...entry, outcome: { ...outcome, profiles } };
}

/** One result from entries that have been placed. */
export function resultOf(entries: readonly Entry[], storm: StormOptions | undefined): Result {
  return createResult(
    entries.flatMap(({ outcome }) => outcome.profiles),
    [...entries.flatMap(({ outcome }) => outcome.tracks ?? []), ...(storm?.tracks ?? [])],
  );
}

/** For a load that gave neither a profile nor an error. */
export function whyNoProfiles({ methods }: Request): string {
  return methods.length > 0
    ? 'no radar data was found; check that this is the right place'
    : 'the operational profile is the radar’s own, and is not fitted; give its Level III NVW file';
}

/** Of two profiles for one volume and method, the later stands. That must not lose winds or a storm unsaid. */
export function replacements(entries: readonly Entry[]): string[] {
  const seen = new Map<string, { profile: Profile; name: string }>();
  return entries.flatMap(({ name, outcome }) =>
    outcome.profiles.flatMap((profile) => {
      const key = `${profile.method} profile of ${profile.site.id} at ${profile.time}${profile.place ? ` over ${placeKey(profile.place)}` : ''}`;
      const earlier = seen.get(key);
      seen.set(key, { profile, name });
      const differs = earlier && JSON.stringify(earlier.profile) !== JSON.stringify(profile);
      return differs ? `${name}: its ${key} replaces a different one from ${earlier.name}` : [];
    }),
  );
}

export function timesOf(entries: readonly Entry[]): string[] {
  return entries.flatMap(({ outcome }) => outcome.profiles.map(({ time }) => time));
}
