import type { Heights, Method, Result } from '@xvad/core';
import { FITTED_METHODS } from '@xvad/core/internal';
import type { Source, TrackSource } from '@xvad/pipeline';
import type { Units } from '@xvad/products';
import { byScan } from '@xvad/products/internal';
import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import type OlMap from 'ol/Map.js';
import { XvadLayerGroup } from '../map/layer-group.js';
import { type Selection, select, withStandIns } from '../selection.js';
import type { WorkerSource } from '../work/web-threads.js';
import { Dock } from './dock.js';
import { emit } from './events.js';
import { MapLink } from './map-link.js';
import type { PanelModel, View } from './model.js';
import { renderPanel, renderStatus } from './panel.js';
import { Player } from './player.js';
import { Session } from './session.js';
import { type Choices, missingMethod, readSettings, type Settings } from './settings.js';
import { styles } from './styles.js';

/** Changing one of these starts from the source again; changing one of the others reuses what was downloaded. */
const FEEDING = ['src', 'site', 'from', 'to', 'live', 'endpoint'];
const FITTING = ['track', 'storm', 'center', 'heights'];

/**
 * Hurricane winds from weather radar, on the page's own OpenLayers map, with a panel that explains them.
 *
 * @tagname xvad-layer
 * @fires {CustomEvent<{ result: Result }>} xvad-load - New winds are on show.
 * @fires {CustomEvent<{ error: XvadError, message: string }>} xvad-error - Something could not be used.
 * @fires {CustomEvent<{ done: number, total: number, share: number }>} xvad-progress - A load has advanced.
 * @fires {CustomEvent<{ profile: Profile, level: Level }>} xvad-select - The user chose a level, a time or a method.
 * @cssprop --xvad-background - The panel's background.
 * @cssprop --xvad-color - Its text.
 * @cssprop --xvad-accent - Focus, selection and sliders.
 * @cssprop --xvad-font - The font family.
 * @cssprop --xvad-radius - The panel's corners.
 * @cssprop --xvad-width - The panel's width over a wide map.
 * @cssprop --xvad-z-index - The panel's place in the page's stack.
 * @csspart panel - The whole panel.
 * @csspart header - Its title and buttons.
 * @csspart summary - The opening sentence.
 * @csspart age - How old live data is.
 * @csspart source - The data's time and radar, and the disclaimer.
 * @csspart warning - Each warning about the data.
 * @csspart timeline - The time slider and its button.
 * @csspart tabs - The tabs of the displays.
 * @csspart view - The display on show.
 * @csspart level - The selected level.
 * @csspart legend - The color scales.
 * @csspart controls - The menus.
 * @csspart downloads - The download buttons.
 * @csspart progress - The loading notice.
 * @csspart error - The error notice.
 */
export class XvadLayer extends LitElement {
  static override styles = styles;
  static override properties = {
    map: { attribute: false },
    for: {},
    src: {},
    site: {},
    from: {},
    to: {},
    live: { type: Boolean },
    endpoint: {},
    track: {},
    storm: {},
    center: {},
    heights: {},
    height: {},
    time: {},
    method: {},
    units: {},
    colorBy: { attribute: 'color-by' },
    underlay: {},
    panel: {},
    inline: { type: Boolean, reflect: true },
    theme: { reflect: true },
    autoFit: { type: Boolean, attribute: 'auto-fit' },
    worker: {},
  };

  /** The map to draw on. It can come late, or be replaced. */
  map?: OlMap;
  /** In place of `map`: a selector for an element that has a `map` property. */
  for?: string;
  /** One source or many. As an attribute, addresses with spaces between them. */
  src?: Source | Iterable<Source>;
  /** The radar's identifier: for `from` or `live`, or for old files that do not give one. */
  site?: string;
  /** In place of `src`: load the site's volumes from the public archive, from this UTC time. */
  from?: string;
  /** Up to this one. By default an hour later. */
  to?: string;
  /** In place of `src`: follow the site's real-time data. */
  live?: boolean;
  /** The address of the bucket for `from` or `live`. By default the public one. */
  endpoint?: string;
  /** A track file's address, a file, bytes, or tracks in memory. */
  track?: TrackSource;
  /** Which storm of the track, by identifier or name. By default the nearest. */
  storm?: string;
  /** The storm's center, such as `28.1,-97.0`, or `radar` to find it in the velocities. It takes the place of a track. */
  center?: string | { latitude: number; longitude: number };
  /** The heights to fit, such as `1-10kft` or `boundary-layer`, or a list of meters. */
  heights?: Heights | string;
  /** The selected height, such as `2kft`, or in meters. By default that of the strongest wind. */
  height?: number | string;
  /** The selected time, in UTC. By default the latest. */
  time?: string;
  /** Default `xvad`. */
  method?: Method;
  /** Default `kt`. */
  units?: Units;
  /** What the rings' colors show. Default `speed`. */
  colorBy?: 'speed' | 'rms';
  /** A picture of the lowest cut under the winds. Default `none`. */
  underlay?: 'none' | 'reflectivity' | 'velocity';
  /** By default `open`, or `collapsed` over a small map. */
  panel?: 'open' | 'collapsed' | 'off';
  /** Put the panel where the element is in the page, and not over the map. */
  inline?: boolean;
  /** By default the system's. */
  theme?: 'light' | 'dark';
  /** Move the view to the winds whenever a new source has loaded. */
  autoFit?: boolean;
  /** The address of a copy of `xvad-worker.js`, or a function that starts one, for pages that forbid `blob:` workers. */
  worker?: WorkerSource;

  /** The layers that are on the map. */
  readonly layerGroup = new XvadLayerGroup();

  #settings: Settings = readSettings(this);
  #selection?: Selection;
  /** What is wrong with the attributes, as last reported. */
  #complaints: string[] = [];
  #view: View = 'profile';
  #wantsFit: 'no' | 'after-load' | 'now' = 'no';
  readonly #prefersDark = matchMedia('(prefers-color-scheme: dark)');
  readonly #refresh = (): void => this.requestUpdate();
  readonly #session = new Session(this, () => {
    if (this.#wantsFit === 'after-load') this.#wantsFit = this.autoFit ? 'now' : 'no';
  });
  readonly #link: MapLink = new MapLink(this, {
    onClick: (pixel) => {
      const level = this.layerGroup.getLevelAt(pixel);
      if (level) this.#choose({ height: level.heightM });
    },
    onRender: () => this.#dock.measure(),
    onError: (error) => this.#session.report(error),
  });
  readonly #dock: Dock = new Dock(this, () => (this.inline ? undefined : this.#link.map));
  readonly #player = new Player(this, () => {
    const times = this.#times();
    // A picture that is still being made holds the loop, so that it never falls behind.
    if (!this.#session.busy)
      this.#choose({ time: times[(times.indexOf(this.#selection?.time ?? '') + 1) % times.length] });
  });

  /** Every method's winds for every volume that is loaded. */
  get result(): Result | undefined {
    return this.#session.result;
  }

  /** Moves the view to the winds, as soon as there are a map and winds. */
  fit(): void {
    this.#wantsFit = 'now';
    this.requestUpdate();
  }

  /** Fetches every address again. */
  reload(): void {
    this.#session.forget();
    this.#load(true);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#prefersDark.addEventListener('change', this.#refresh);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#prefersDark.removeEventListener('change', this.#refresh);
  }

  protected override willUpdate(changed: PropertyValues): void {
    const stale = this.#complaints;
    if (changed.size > 0) this.#settings = readSettings(this);
    const feeds = FEEDING.some((name) => changed.has(name));
    const reloads = feeds || FITTING.some((name) => changed.has(name));
    if (feeds && this.#wantsFit === 'no') this.#wantsFit = 'after-load';
    if (reloads) this.#load(feeds);
    this.#selection = select({ ...this.#settings, result: this.result });
    const errors = [...this.#settings.errors, ...missingMethod(this.#settings, this.#selection?.profile.method)];
    this.#complaints = errors.map(({ message }) => message);
    if (reloads || String(stale) !== String(this.#complaints)) {
      this.#session.dismiss(({ message }) => stale.includes(message));
      for (const error of errors) this.#session.report(error);
    }
    if (this.#link.map && this.#session.errors.some(({ code }) => code === 'map') && !changed.has('map')) {
      this.#session.dismiss(({ code }) => code === 'map');
    }
    // With no Pause button in sight, it must not go on playing.
    if (this.#player.playing && (this.#panelState() !== 'open' || this.#times().length < 2)) this.#player.play(false);
  }

  protected override render(): TemplateResult {
    const { progress, errors } = this.#session;
    const model = this.#panelState() !== 'off' && this.#panelModel();
    return html`<div class="frame"><div class="stack">
      ${renderStatus(progress, errors, () => this.#session.dismiss())}
      ${model ? renderPanel(model, this.#panelState() === 'open') : nothing}
    </div></div>`;
  }

  protected override updated(): void {
    const { time, method, heightM, units, colorBy, underlay } = this.#settings;
    const { padding } = this.#dock;
    const profile = this.#selection?.profile;
    const theme = this.theme ?? (this.#prefersDark.matches ? 'dark' : 'light');
    this.layerGroup.show({ result: this.#session.mapResult, time, method, heightM, units, colorBy, theme, padding });
    const detail = profile && underlay && this.#session.detailOf(profile, underlay);
    // While it plays or is live, the last picture stays for the moment until the next is made. Blinking would be worse.
    if (detail || !underlay || !(this.#player.playing || this.live)) this.layerGroup.showPicture(detail?.picture);
    if (this.#wantsFit === 'now' && this.#link.fit(padding, (profile?.storm?.bearingDeg ?? 0) > 180))
      this.#wantsFit = 'no';
  }

  #load(fromSource: boolean): void {
    const { heights, center } = this.#settings;
    // A removed attribute leaves null.
    const [site, from, to, endpoint] = [this.site, this.from, this.to, this.endpoint].map((text) => text || undefined);
    // Every method is fitted at once, so that switching between them costs nothing.
    const fitting = { methods: FITTED_METHODS, options: { heights }, site, findCenter: center === 'radar' };
    const request = { fitting, track: this.track, storm: this.storm, center: center === 'radar' ? undefined : center };
    this.#session.load(request, fromSource ? { src: this.src, live: this.live, site, from, to, endpoint } : undefined);
  }

  #panelState(): NonNullable<Settings['panel']> {
    return this.#settings.panel ?? (this.#dock.cramped ? 'collapsed' : 'open');
  }

  #times(): string[] {
    return [...new Set(byScan(this.result?.profiles ?? []).map(([{ time }]) => time))];
  }

  #choose(choice: Choices): void {
    // The latest time is left unset, so that newer data is followed.
    Object.assign(this, choice, choice.time && choice.time === this.#times().at(-1) ? { time: undefined } : {});
    if (!('height' in choice || 'time' in choice || 'method' in choice)) return;
    void this.updateComplete.then(() => {
      const { profile, level } = this.#selection ?? {};
      if (profile && level) emit(this, 'xvad-select', { profile, level });
    });
  }

  #panelModel(): PanelModel | undefined {
    const { result } = this;
    const selection = this.#selection;
    if (!result || !selection) return undefined;
    const { profile } = selection;
    const own = result.profiles.filter(({ method }) => method === profile.method);
    const shown = own.map((each) => withStandIns(each, result));
    const standsIn = shown.some((each, i) => each !== own[i]);
    return {
      result: { ...result, profiles: shown },
      download: {
        ...result,
        profiles: result.profiles.filter(
          ({ method }) => method === profile.method || (standsIn && method === 'vortex'),
        ),
      },
      selection,
      settings: this.#settings,
      times: this.#times(),
      view: this.#view,
      plotWidth: this.#dock.plotWidth,
      playing: this.#player.playing,
      detail: this.#view === 'ring' ? this.#session.detailOf(profile, this.#settings.underlay) : undefined,
      busy: this.#session.busy,
      live: Boolean(this.live),
      hasTrack: Boolean(this.track),
      hasRadarData: this.#session.hasRadarData(profile),
      choose: (choice) => this.#choose(choice),
      showView: (view) => {
        this.#view = view;
        this.requestUpdate();
      },
      play: (on) => this.#player.play(on),
      fit: this.#link.map && (() => this.fit()),
    };
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'xvad-layer': XvadLayer;
  }
}
