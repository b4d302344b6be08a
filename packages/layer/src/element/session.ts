import type { Place, Profile, Result, WindAreas, XvadError } from '@xvad/core';
import type { Progress } from '@xvad/pipeline';
import {
  asXvadError,
  type Input,
  isResultName,
  markIfStale,
  type Outcome,
  type PictureKind,
  Pool,
} from '@xvad/pipeline/internal';
import type { ReactiveController, ReactiveElement } from 'lit';
import { Details } from '../load/details.js';
import { type Feed, follow } from '../load/feeds.js';
import { Winds, type WindsRequest } from '../load/winds.js';
import type { Picture } from '../work/picture.js';
import { WebThreads, type WorkerSource } from '../work/web-threads.js';
import { emit } from './events.js';
import { hasSameContent } from './same-content.js';

const AGE_STEP_MS = 30_000;
const STARTING: Progress = { done: 0, total: 1, share: 0 };

/** A hidden tab never paints, so this also ends after a moment. */
function afterPaint(): Promise<void> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, 200);
  });
}

/** The element's data and its loading. A new load cancels the last, and a failed one leaves the old result. */
export class Session implements ReactiveController {
  result?: Result;
  /** The result that is on the map. It follows `result` a frame later, so that no one task draws both. */
  mapResult?: Result;
  progress?: Progress;
  errors: XvadError[] = [];
  private feed: Feed = {};
  private loadErrors: XvadError[] = [];
  private place?: Place;
  private refreshMs?: number;
  private timer?: ReturnType<typeof setInterval>;
  /** This load only looks for newer data, so it shows no progress. */
  private isQuiet = false;
  private request: WindsRequest = { fitting: { methods: [], options: {} } };
  /** The feed's latest, once it has spoken. */
  private inputs?: Input[];
  /** Each is set while its work is under way, and stays set if removal from the page cuts that short. */
  private feeding?: AbortController;
  private loading?: AbortController;
  private readonly host: ReactiveElement & { worker?: WorkerSource };
  private readonly onLoad: (isPreview: boolean) => void;
  private readonly threads = new WebThreads();
  private readonly pool = new Pool(this.threads);
  private readonly winds = new Winds(this.pool);
  private readonly details = new Details(this.pool, (error) =>
    error ? this.report(error) : this.host.requestUpdate(),
  );

  constructor(host: Session['host'], onLoad: Session['onLoad']) {
    this.host = host;
    this.onLoad = onLoad;
    host.addController(this);
  }

  get busy(): boolean {
    return this.details.busy;
  }

  hostConnected(): void {
    this.schedule();
    if (this.feeding) void this.runFeed();
    else if (this.loading) void this.runLoad();
  }

  hostDisconnected(): void {
    this.feeding?.abort();
    this.loading?.abort();
    this.schedule();
    this.details.stop();
    this.pool.close();
    this.progress = undefined;
  }

  /** With a `feed`, starts from that source. Without one, works the same inputs again. */
  load(request: WindsRequest, feed?: Feed): void {
    this.request = request;
    this.isQuiet = false;
    this.feed = feed ?? this.feed;
    if (feed) this.winds.forgetStorm();
    this.dismiss(({ code }) => code !== 'map');
    void (feed || !(this.inputs || this.feeding) ? this.runFeed() : this.runLoad());
  }

  /** Fetches every address again. */
  reload(): void {
    this.winds.forget(true);
    this.load(this.request, this.feed);
  }

  /** What needs no load takes effect at once. */
  steer(place: Place | undefined, refreshMs: number | undefined): void {
    if (hasSameContent(place, this.place) && refreshMs === this.refreshMs) return;
    const isNewPace = refreshMs !== this.refreshMs;
    Object.assign(this, { place, refreshMs });
    if (isNewPace) this.schedule();
    this.result = this.aged(this.winds.resultAt(place));
    this.mapResult = this.result;
  }

  hasStorm(profile: Profile, place?: Place): boolean {
    return this.winds.hasStorm(profile, place);
  }

  areasOf(profile: Profile, heightM: number): WindAreas | undefined {
    return this.winds.areasOf(profile, heightM);
  }

  hasRadarData(profile: Profile): boolean {
    return !this.winds.entryOf(profile)?.outcome.saved;
  }

  /** A volume's ring points and picture, if they are ready. The host updates when they are. */
  detailOf(profile: Profile, picture: PictureKind | undefined): Outcome<Picture> | undefined {
    const entry = this.winds.entryOf(profile);
    return entry && this.host.isConnected ? this.details.get(entry, picture) : undefined;
  }

  report(error: XvadError): void {
    this.errors = [...this.errors.filter(({ message }) => message !== error.message), error];
    this.host.requestUpdate();
    // After the update, so that a listener finds the message on the page.
    void this.host.updateComplete.then(() => emit(this.host, 'xvad-error', { error, message: error.message }));
  }

  /** Takes down the errors that `matches` picks; by default, all. */
  dismiss(matches = (_error: XvadError): boolean => true): void {
    this.errors = this.errors.filter((error) => !matches(error));
    this.host.requestUpdate();
  }

  private schedule(): void {
    clearInterval(this.timer);
    const { refreshMs } = this;
    if (!refreshMs || !this.host.isConnected) return;
    let lastMs = Date.now();
    const tick = (): void => {
      // The age goes on by the clock, whether or not a fetch is due, or ever ends.
      if (!this.progress) void this.show(this.result);
      if (Date.now() - lastMs < 0.9 * refreshMs || this.feeding || this.loading) return;
      lastMs = Date.now();
      this.winds.forget(false);
      this.isQuiet = true;
      void this.runFeed();
    };
    this.timer = setInterval(tick, refreshMs / Math.ceil(refreshMs / AGE_STEP_MS));
  }

  private aged(result: Result | undefined): Result | undefined {
    return result && (this.feed.live || this.refreshMs) ? markIfStale(result, Date.now()) : result;
  }

  private async show(result: Result | undefined): Promise<void> {
    this.result = this.aged(result);
    this.progress = undefined;
    this.host.requestUpdate();
    if (this.mapResult === this.result) return;
    await afterPaint();
    this.mapResult = this.result;
    this.host.requestUpdate();
  }

  private async runFeed(): Promise<void> {
    this.feeding?.abort();
    this.loading?.abort();
    this.feeding = new AbortController();
    this.inputs = undefined;
    const { signal } = this.feeding;
    if (!this.host.isConnected) return;
    if ((this.feed.live || this.feed.from) && !this.isQuiet) this.progress = STARTING;
    let outage: XvadError | undefined;
    try {
      for await (const { inputs, turned, error } of follow(this.feed, this.pool, signal)) {
        if (signal.aborted) return;
        // An outage is told once, and taken down when it ends.
        if (error && !outage) this.report(error);
        if (!error) this.dismiss((shown) => shown === outage);
        outage = error && (outage ?? error);
        if (turned) this.winds.refreshTrack();
        this.inputs = inputs ?? this.inputs;
        if (inputs) await this.runLoad(true);
        else await this.show(this.result);
      }
    } catch (error) {
      if (signal.aborted) return;
      this.report(asXvadError(error, 'the data'));
      await this.show(this.result);
    }
    if (!signal.aborted) this.feeding = undefined;
  }

  private async runLoad(isNewSource = false): Promise<void> {
    const { host, inputs } = this;
    this.loading?.abort();
    this.loading = new AbortController();
    const { signal } = this.loading;
    if (!host.isConnected || !inputs) return;
    if (host.worker !== this.threads.source) {
      this.details.stop();
      this.pool.close();
      this.threads.source = host.worker;
    }
    // The worker's code is fetched beside the data, and not after it.
    if (inputs.some(({ name, parts }) => typeof parts[0] === 'string' && !isResultName(name)))
      this.threads.prepare().catch(() => undefined);
    const onProgress = (progress: Progress): void => {
      // Live data arrives every few seconds, and a notice for each would never be off the screen.
      if (!((this.feed.live || this.isQuiet) && this.result)) this.progress = progress;
      host.requestUpdate();
      emit(host, 'xvad-progress', progress);
    };
    const onPreview = (): void => {
      this.result = this.winds.resultAt(this.place);
      this.mapResult = this.result;
      this.onLoad(true);
      host.requestUpdate();
    };
    // Winds that are being refreshed or fitted again stay until the new ones are whole.
    const wantsPreview = isNewSource && !this.feed.live && !this.isQuiet;
    const { isNew, errors } = await this.winds
      .load(inputs, this.request, this.feed, signal, onProgress, wantsPreview ? onPreview : undefined)
      .catch((error) => ({ isNew: false, errors: [asXvadError(error, 'the data')] }));
    if (signal.aborted) return;
    this.loading = undefined;
    if (this.isQuiet) this.dismiss((shown) => this.loadErrors.includes(shown));
    this.loadErrors = errors;
    for (const error of errors) this.report(error);
    const result = isNew || wantsPreview ? this.winds.resultAt(this.place) : this.result;
    const isSame = this.isQuiet && JSON.stringify(this.aged(result)) === JSON.stringify(this.result);
    await this.show(isSame ? this.result : result);
    const shown = isNew && !isSame && this.result;
    if (!shown) return;
    this.onLoad(false);
    host.requestUpdate();
    await host.updateComplete;
    if (!signal.aborted) emit(host, 'xvad-load', { result: shown });
  }
}
