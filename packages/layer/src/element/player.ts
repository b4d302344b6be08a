import type { ReactiveController, ReactiveControllerHost } from 'lit';

const STEP_MILLIS = 700;

/** Steps through the volumes while it plays. */
export class Player implements ReactiveController {
  private timer?: ReturnType<typeof setInterval>;
  private readonly host: ReactiveControllerHost;
  private readonly step: () => void;

  constructor(host: ReactiveControllerHost, step: () => void) {
    this.host = host;
    this.step = step;
    host.addController(this);
  }

  get playing(): boolean {
    return this.timer !== undefined;
  }

  play(on: boolean): void {
    clearInterval(this.timer);
    this.timer = on ? setInterval(this.step, STEP_MILLIS) : undefined;
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.play(false);
  }
}
