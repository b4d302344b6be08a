import type { Heights, Method, Place, Result } from '@xvad/core';
import { FITTED_METHODS, hasWind, round } from '@xvad/core/internal';
import type { Source, TrackSource } from '@xvad/pipeline';
import { asXvadError } from '@xvad/pipeline/internal';
import type { Units } from '@xvad/products';
import { systemOf, trendOf } from '@xvad/products/internal';
import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import type OlMap from 'ol/Map.js';
import { XvadLayerGroup } from '../map/layer-group.js';
import { type Selection, scansOf, select } from '../selection.js';
import type { Picture } from '../work/picture.js';
import type { WorkerSource } from '../work/web-threads.js';
import { type Backdrops, backdropsOf } from './backdrops.js';
import { Dock } from './dock.js';
import { emit } from './events.js';
import { MapLink } from './map-link.js';
import { type DownloadFormat, type PanelModel, resultToSave, seriesOf, shownResult, type View } from './model.js';
import { renderPanel, renderStatus } from './panel.js';
import { Player } from './player.js';
import { hasSameContent } from './same-content.js';
import { Session } from './session.js';
import { type Choices, missingWinds, readSettings, type Settings } from './settings.js';
import { styles } from './styles.js';

/** Changing one of these starts from the source again; changing one of the others reuses what was downloaded. */
const FEEDING = ['src', 'earlier', 'site', 'from', 'to', 'live', 'endpoint'];
const FITTING = ['track', 'storm', 'center', 'heights', 'independent'];
/** React makes a new list at every render, and loading again each time would never end. */
const BY_CONTENT = { hasChanged: (value: unknown, old: unknown): boolean => !hasSameContent(value, old) };

/**
 * Hurricane winds from weather radar, on the page's own OpenLayers map, with a panel that explains them.
 *
 * @tagname xvad-layer
 * @fires {CustomEvent<{ result: Result }>} xvad-load - New winds are on show.
 * @fires {CustomEvent<{ error: XvadError, message: string }>} xvad-error - Something could not be used.
 * @fires {CustomEvent<{ done: number, total: number, share: number }>} xvad-progress - A load has advanced.
 * @fires {CustomEvent<{ profile: Profile, level: Level }>} xvad-select - The user chose a level, a time, a method or a place.
 * @cssprop --xvad-background - The panel's background.
 * @cssprop --xvad-color - Its text.
 * @cssprop --xvad-accent - Focus, selection and sliders.
 * @cssprop --xvad-font - The font family.
 * @cssprop --xvad-radius - The panel's corners.
 * @cssprop --xvad-width - The panel's width over a wide map.
 * @cssprop --xvad-z-index - The panel's place in the page's stack.
 * @csspart panel - The whole panel.
 * @csspart header - Its title and buttons.
 * @csspart summary - The headline wind, and what matters near it.
 * @csspart trend - The chart of that wind over every scan.
 * @csspart details - What is folded away for those who know radar.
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
    src: BY_CONTENT,
    earlier: BY_CONTENT,
    site: {},
    from: {},
    to: {},
    live: { type: Boolean },
    endpoint: {},
    track: BY_CONTENT,
    storm: {},
    center: BY_CONTENT,
    independent: { type: Boolean },
    at: BY_CONTENT,
    heights: BY_CONTENT,
    height: {},
    time: {},
    method: {},
    units: {},
    colorBy: { attribute: 'color-by' },
    underlay: {},
    panel: {},
    position: {},
    timeZone: { attribute: 'time-zone' },
    refresh: {},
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
  /** Scans from before those of `src`. They are read if a storm's core is near at the start, and are not shown. */
  earlier?: Source | Iterable<Source>;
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
  /** Judge each scan alone, and do not follow the storm from one to the next. */
  independent?: boolean;
  /** Estimate the wind over this place, such as `28.02,-97.05,Rockport`, and not the radar. A click on the map sets it. */
  at?: string | Place;
  /** The heights to fit, such as `1-10kft` or `boundary-layer`, or a list of meters. */
  heights?: Heights | string;
  /** The selected height, such as `2kft`, or in meters; or `low`, the strongest wind up to 5,000 ft. By default that of the strongest wind. */
  height?: number | string;
  /** The selected time, in UTC. By default the latest. */
  time?: string;
  /** Default `xvad`. */
  method?: Method;
  /** Default `kt`. */
  units?: Units;
  /** What the rings' colors show. Default `speed`. */
  colorBy?: 'speed' | 'rms';
  /** A picture of the lowest cut, or the wind areas, under the winds. Default `none`; with `vortex` or saved areas, `areas`. */
  underlay?: 'none' | 'reflectivity' | 'velocity' | 'areas';
  /** By default `open`, or `collapsed` over a small map. */
  panel?: 'open' | 'collapsed' | 'off';
  /** The panel's corner of a wide map. Default `top-right`. */
  position?: 'top-right' | 'top-left' | 'bottom-right' | 'bottom-left' | 'right' | 'left';
  /** The zone of local times, such as `America/Chicago`. By default the browser's. */
  timeZone?: string;
  /** Fetch `src` and `track` again this often, in seconds, and show the data's age. */
  refresh?: number | string;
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
  #picture?: Picture;
  #view: View = 'profile';
  #wantsFit = false;
  #areasWait = false;
  #newSource?: 'unseen' | 'previewed';
  readonly #prefersDark = matchMedia('(prefers-color-scheme: dark)');
  readonly #redraw = (): void => this.requestUpdate();
  readonly #session = new Session(this, (isPreview) => {
    // The view moves to the first winds of a new source, and again when all of it has come.
    if (this.autoFit && (this.#newSource === 'unseen' || (this.#newSource && !isPreview))) this.#wantsFit = true;
    this.#newSource = isPreview ? 'previewed' : undefined;
  });
  readonly #link: MapLink = new MapLink(this, {
    onClick: (pixel) => this.#click(pixel),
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
    this.#wantsFit = true;
    this.requestUpdate();
  }

  /** Fetches every address again. */
  reload(): void {
    this.#session.reload();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#prefersDark.addEventListener('change', this.#redraw);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#prefersDark.removeEventListener('change', this.#redraw);
  }

  protected override willUpdate(changed: PropertyValues): void {
    const stale = this.#complaints;
    if (changed.size > 0) this.#settings = readSettings(this);
    const feeds = FEEDING.some((name) => changed.has(name));
    const reloads = feeds || FITTING.some((name) => changed.has(name));
    if (feeds) this.#newSource = 'unseen';
    if (reloads) this.#load(feeds);
    this.#session.steer(this.#settings.place, this.#settings.refreshMs);
    this.#selection = select({ ...this.#settings, result: this.result });
    const isSaved = Boolean(this.#selection && !this.#session.hasRadarData(this.#selection.profile));
    const errors = [...this.#settings.errors, ...missingWinds(this.#settings, this.#selection, isSaved)];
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
    return html`<div class="frame"><div class="stack ${this.#settings.position.replace('-', ' ')}">
      ${renderStatus(progress, errors, () => this.#session.dismiss())}
      ${model ? renderPanel(model, this.#panelState() === 'open') : nothing}
    </div></div>`;
  }

  protected override updated(): void {
    const { time, method, place, units, colorBy, timeZone } = this.#settings;
    const { padding } = this.#dock;
    const { profile, level } = this.#selection ?? {};
    const theme = this.theme ?? (this.#prefersDark.matches ? 'dark' : 'light');
    const { picture: kind, areas } = this.#backdrops();
    const detail = profile && kind && this.#session.detailOf(profile, kind);
    // While it plays or is live, the last picture stays for the moment until the next is made. Blinking would be worse.
    if (detail || !kind || !(this.#player.playing || this.live)) this.#picture = detail?.picture;
    this.layerGroup.setBackdrops({ picture: this.#picture, areas: this.#areasWait ? null : areas() });
    const { mapResult: result } = this.#session;
    this.layerGroup.show({
      result,
      time,
      method,
      heightM: level?.heightM,
      place,
      units,
      colorBy,
      theme,
      timeZone,
      padding,
    });
    if (this.#wantsFit && this.#link.fit(padding, (profile?.storm?.bearingDeg ?? 0) > 180)) this.#wantsFit = false;
  }

  #load(fromSource: boolean): void {
    const { heights, center } = this.#settings;
    // A removed attribute leaves null.
    const [site, from, to, endpoint] = [this.site, this.from, this.to, this.endpoint].map((text) => text || undefined);
    // Every method is fitted at once, so that switching between them costs nothing.
    const fitting = { methods: FITTED_METHODS, options: { heights }, site, findCenter: center === 'radar' };
    const request = {
      fitting,
      track: this.track,
      storm: this.storm,
      independent: this.independent,
      center: center === 'radar' ? undefined : center,
    };
    const feed = { src: this.src, earlier: this.earlier, live: this.live, site, from, to, endpoint };
    this.#session.load(request, fromSource ? feed : undefined);
  }

  #panelState(): NonNullable<Settings['panel']> {
    return this.#settings.panel ?? (this.#dock.cramped ? 'collapsed' : 'open');
  }

  #times(): string[] {
    return [...new Set((this.result ? scansOf(this.result) : []).map(([{ time }]) => time))];
  }

  #backdrops(): Backdrops {
    return backdropsOf(this.#selection, this.#session, this.#settings);
  }

  #click(pixel: number[]): void {
    const level = this.layerGroup.getLevelAt(pixel);
    const spot = this.layerGroup.getPlaceAt(pixel);
    const profile = this.#selection?.profile;
    if (level) this.#choose({ height: level.heightM });
    else if (spot?.isRadar && profile?.place) this.#choose({ at: undefined });
    else if (spot && !spot.isRadar && profile && this.#session.hasStorm(profile, spot)) this.#choosePlace(spot);
  }

  /** The first click can also bring up the wind areas. They take longer, so the answer is painted before they are made. */
  #choosePlace({ latitude, longitude }: Place): void {
    this.#areasWait ||= this.#backdrops().shown !== 'areas';
    this.#choose({ at: { latitude: round(latitude, 3), longitude: round(longitude, 3) } });
    if (!this.#areasWait) return;
    const drawAreas = (): void => {
      this.#areasWait = false;
      this.requestUpdate();
    };
    requestAnimationFrame(() => setTimeout(drawAreas));
  }

  #choose(choice: Choices): void {
    // Scans are compared at one height, so the default height stays as it is from here on.
    const { level } = this.#selection ?? {};
    const pinned = 'time' in choice && typeof this.#settings.heightM !== 'number' && level && hasWind(level);
    // The latest time is left unset, so that newer data is followed.
    const isLatest = choice.time && choice.time === this.#times().at(-1);
    Object.assign(this, pinned && { height: level.heightM }, choice, isLatest && { time: undefined });
    if (!['height', 'time', 'method', 'at'].some((name) => name in choice)) return;
    void this.updateComplete.then(() => {
      const { profile, level } = this.#selection ?? {};
      if (profile && level) emit(this, 'xvad-select', { profile, level });
    });
  }

  async #download(format: DownloadFormat, result: Result, selection: Selection): Promise<void> {
    const saved = resultToSave(result, selection, this.#backdrops().areas());
    try {
      (await import('./downloads.js')).saveAs(format, saved, selection.profile.method, this.#settings);
    } catch (error) {
      this.#session.report(asXvadError(error, 'the download'));
    }
  }

  #panelModel(): PanelModel | undefined {
    const { result } = this;
    const selection = this.#selection;
    if (!result || !selection) return undefined;
    const { profile } = selection;
    const series = seriesOf(result, selection);
    const backdrops = this.#backdrops();
    return {
      result: shownResult(result, selection),
      selection,
      series,
      trend: trendOf(
        series,
        series.findIndex(({ time }) => time === selection.time),
        profile,
        systemOf(this.#settings),
      ),
      settings: this.#settings,
      times: this.#times(),
      view: this.#view,
      plotWidth: this.#dock.plotWidth,
      playing: this.#player.playing,
      detail: this.#view === 'ring' ? this.#session.detailOf(profile, backdrops.picture) : undefined,
      busy: this.#session.busy,
      live: Boolean(this.live || this.#settings.refreshMs),
      hasTrack: Boolean(this.track),
      hasRadarData: this.#session.hasRadarData(profile),
      canPlace: Boolean(this.#link.map) && !profile.place && this.#session.hasStorm(profile),
      backdrop: backdrops.shown,
      backdrops: backdrops.offered,
      choose: (choice) => this.#choose(choice),
      showView: (view) => {
        this.#view = view;
        this.requestUpdate();
      },
      play: (on) => this.#player.play(on),
      download: (format) => void this.#download(format, result, selection),
      fit: this.#link.map && (() => this.fit()),
    };
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'xvad-layer': XvadLayer;
  }
}
