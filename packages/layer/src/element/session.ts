import type { Profile, Result, XvadError } from '@xvad/core';
import type { ReactiveController, ReactiveElement } from 'lit';
import { Details } from '../load/details.js';
import { asXvadError, Loader, type LoadRequest, type Progress } from '../load/loader.js';
import type { Outcome } from '../work/job.js';
import type { PictureKind } from '../work/picture.js';
import { Pool, type WorkerSource } from '../work/pool.js';
import { emit } from './events.js';

/** The element's data and its loading. A new load cancels the last, and a failed one leaves the old result. */
export class Session implements ReactiveController {
  result?: Result;
  progress?: Progress;
  errors: XvadError[] = [];
  private loading?: AbortController;
  /** A load that removal from the page cut short, or that was asked for while off it. */
  private unfinished?: LoadRequest;
  private readonly host: ReactiveElement & { worker?: WorkerSource };
  private readonly onLoad: () => void;
  private readonly pool = new Pool(() => this.host.worker);
  private readonly loader = new Loader(this.pool);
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
    if (this.unfinished) void this.load(this.unfinished);
  }

  hostDisconnected(): void {
    this.loading?.abort();
    this.details.stop();
    this.pool.close();
    this.progress = undefined;
  }

  hasRadarData(profile: Profile): boolean {
    return !this.loader.entryOf(profile)?.outcome.saved;
  }

  /** A volume's ring points and picture, if they are ready. The host updates when they are. */
  detailOf(profile: Profile, picture: PictureKind | undefined): Outcome | undefined {
    const entry = this.loader.entryOf(profile);
    return entry && this.host.isConnected ? this.details.get(entry, picture) : undefined;
  }

  forget(): void {
    this.loader.forget();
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

  async load(request: LoadRequest): Promise<void> {
    const { host } = this;
    this.loading?.abort();
    this.unfinished = request;
    if (!host.isConnected) return;
    this.loading = new AbortController();
    const { signal } = this.loading;
    this.dismiss(({ code }) => code !== 'map');
    const onProgress = (progress: Progress): void => {
      this.progress = progress;
      host.requestUpdate();
      emit(host, 'xvad-progress', progress);
    };
    const { result, errors } = await this.loader
      .load(request, signal, onProgress)
      .catch((error) => ({ result: undefined, errors: [asXvadError(error, 'the data')] }));
    if (signal.aborted) return;
    this.unfinished = undefined;
    this.progress = undefined;
    if (result) this.result = result.profiles.length > 0 ? result : undefined;
    for (const error of errors) this.report(error);
    host.requestUpdate();
    if (!result?.profiles.length) return;
    this.onLoad();
    await host.updateComplete;
    if (!signal.aborted) emit(host, 'xvad-load', { result });
  }
}
