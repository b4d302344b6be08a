import type { Profile, Result, XvadError } from '@xvad/core';
import type { Progress } from '@xvad/pipeline';
import { asXvadError, type Input, markIfStale, type Outcome, type PictureKind, Pool } from '@xvad/pipeline/internal';
import type { ReactiveController, ReactiveElement } from 'lit';
import { Details } from '../load/details.js';
import { type Feed, follow } from '../load/feeds.js';
import { Winds, type WindsRequest } from '../load/winds.js';
import type { Picture } from '../work/picture.js';
import { WebThreads, type WorkerSource } from '../work/web-threads.js';
import { emit } from './events.js';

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
  private request: WindsRequest = { fitting: { methods: [], options: {} } };
  /** The feed's latest, once it has spoken. */
  private inputs?: Input[];
  /** Each is set while its work is under way, and stays set if removal from the page cuts that short. */
  private feeding?: AbortController;
  private loading?: AbortController;
  private readonly host: ReactiveElement & { worker?: WorkerSource };
  private readonly onLoad: () => void;
  private readonly threads = new WebThreads();
  private readonly pool = new Pool(this.threads);
  private readonly winds = new Winds(this.pool);
  private readonly details = new Details(this.pool, (error) =>
    error ? this.report(error) : this.host.requestUpdate(),
  );

  constructor(host: Session['host'], onLoad: () => void) {
    this.host = host;
    this.onLoad = onLoad;
    host.addController(this);
  }

  get busy(): boolean {
    return this.details.busy;
  }

  hostConnected(): void {
    if (this.feeding) void this.runFeed();
    else if (this.loading) void this.runLoad();
  }

  hostDisconnected(): void {
    this.feeding?.abort();
    this.loading?.abort();
    this.details.stop();
    this.pool.close();
    this.progress = undefined;
  }

  /** With a `feed`, starts from that source. Without one, works the same inputs again. */
  load(request: WindsRequest, feed?: Feed): void {
    this.request = request;
    this.feed = feed ?? this.feed;
    this.dismiss(({ code }) => code !== 'map');
    void (feed || !(this.inputs || this.feeding) ? this.runFeed() : this.runLoad());
  }

  forget(): void {
    this.winds.forget();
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

  private async show(result: Result | undefined): Promise<void> {
    this.result = result && this.feed.live ? markIfStale(result, Date.now()) : result;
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
    if (this.feed.live || this.feed.from) this.progress = STARTING;
    let outage: XvadError | undefined;
    try {
      for await (const { inputs, turned, error } of follow(this.feed, signal)) {
        if (signal.aborted) return;
        // An outage is told once, and taken down when it ends.
        if (error && !outage) this.report(error);
        if (!error) this.dismiss((shown) => shown === outage);
        outage = error && (outage ?? error);
        if (turned) this.winds.refreshTrack();
        this.inputs = inputs ?? this.inputs;
        if (inputs) await this.runLoad();
        else await this.show(this.result);
      }
    } catch (error) {
      if (signal.aborted) return;
      this.report(asXvadError(error, 'the data'));
      await this.show(this.result);
    }
    if (!signal.aborted) this.feeding = undefined;
  }

  private async runLoad(): Promise<void> {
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
    const onProgress = (progress: Progress): void => {
      // Live data arrives every few seconds, and a notice for each would never be off the screen.
      if (!(this.feed.live && this.result)) this.progress = progress;
      host.requestUpdate();
      emit(host, 'xvad-progress', progress);
    };
    const { result, errors } = await this.winds
      .load(inputs, this.request, signal, onProgress)
      .catch((error) => ({ result: undefined, errors: [asXvadError(error, 'the data')] }));
    if (signal.aborted) return;
    this.loading = undefined;
    for (const error of errors) this.report(error);
    await this.show(result ? (result.profiles.length > 0 ? result : undefined) : this.result);
    const shown = result && this.result;
    if (!shown) return;
    this.onLoad();
    host.requestUpdate();
    await host.updateComplete;
    if (!signal.aborted) emit(host, 'xvad-load', { result: shown });
  }
}
