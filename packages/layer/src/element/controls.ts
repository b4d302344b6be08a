import { hasWind, type Method, type Place } from '@xvad/core';
import { contrastColor, type Legend, legendOf, unitSystem } from '@xvad/products';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { DOWNLOAD_FORMATS, type PanelModel } from './model.js';
import type { Choices } from './settings.js';

/** Each is named for what it gives, and then for what the paper and the files call it. */
const METHOD_NAMES: Record<Method, string> = {
  xvad: 'Nearby (XVAD)',
  vad: 'Ring mean (VAD)',
  harmonic: 'Overhead (Harmonic)',
  vortex: 'Overhead (Vortex)',
  operational: 'Radar’s own (NVW)',
};
const UNIT_NAMES = { kt: 'Knots', mph: 'mph', ms: 'm/s', kmh: 'km/h' };

function menu(
  model: PanelModel,
  label: string,
  field: keyof Choices,
  current: unknown,
  options: [string | number, string][],
): TemplateResult {
  const onChange = ({ target }: Event): void =>
    model.choose({ [field]: options[(target as HTMLSelectElement).selectedIndex][0] });
  return html`<label>${label}<select name=${field} @change=${onChange}>${options.map(
    ([value, words]) => html`<option value=${value} .selected=${live(value === current)}>${words}</option>`,
  )}</select></label>`;
}

/** The chart's selected level in words. */
export function renderLevel({ selection: { profile }, words }: PanelModel): TemplateResult | typeof nothing {
  if (!words.level) return nothing;
  return html`<div class="level" part="level"><strong>${profile.place ? 'Estimated' : METHOD_NAMES[profile.method]}, ${words.height}:</strong>
    <p>${words.level}</p>
  </div>`;
}

function scale({ title, classes }: Legend): TemplateResult {
  // A style attribute would be refused under a strict content security policy.
  const paint = (color: string): string => `background: ${color}; color: ${contrastColor(color)}`;
  return html`<div class="scale"><span>${title}</span><ol>${classes.map(({ label, color }) => html`<li .style=${paint(color)}>${label}</li>`)}</ol></div>`;
}

/** Choices that need the radar data. A list of heights or a center that the page has set is left alone. */
function radarMenus(model: PanelModel): unknown[] {
  const { heights = 'standard', center = '' } = model.settings;
  return [
    typeof heights === 'string'
      ? menu(model, 'Heights charted', 'heights', heights, [
          ['standard', 'Up to the top'],
          ['boundary-layer', 'Lowest, in fine steps'],
        ])
      : nothing,
    typeof center === 'string'
      ? menu(model, 'Storm center from', 'center', center, [
          ['', model.hasTrack ? 'The track' : 'Whatever is known'],
          ['radar', 'The radar'],
        ])
      : nothing,
  ];
}

/** For those who know radar. */
export function renderDetails(model: PanelModel): TemplateResult {
  const { settings, backdrop, words } = model;
  const { profile } = model.selection;
  return html`<details part="details"><summary>Details and downloads</summary><div>
    <p class="muted">${words.method}
      ${profile.method === 'vortex' ? '' : 'A ring on the map is where the beam passed through one height. It is not a warning area.'}</p>
    <div class="menus">
      ${menu(model, 'Ring and timeline colors', 'colorBy', settings.colorBy, [
        ['speed', 'Wind speed'],
        ['rms', 'Scatter (RMS)'],
      ])}
      ${model.hasRadarData ? radarMenus(model) : nothing}
    </div>
    <div part="legend">${scale(legendOf(settings.colorBy, settings))}${backdrop && scale(legendOf(backdrop, settings))}</div>
    <div class="downloads" part="downloads" role="group" aria-label="Download"><span>Download</span>${DOWNLOAD_FORMATS.map(
      (format) => html`<button @click=${() => model.download(format)}>${format}</button>`,
    )}</div>
  </div></details>`;
}

/** A saved result has its own places, and no others can be had from it. */
function placeMenu(model: PanelModel): TemplateResult | typeof nothing {
  const [{ profile, radar }, { places }] = [model.selection, model.words];
  if (model.hasRadarData || places.length + Number(Boolean(radar)) < 2) return nothing;
  const position = (place?: Place): string =>
    place ? `${place.latitude.toFixed(5)},${place.longitude.toFixed(5)}` : '';
  const options = places.map(({ place, name }): [string, string] => [position(place), name]);
  return menu(model, 'Wind over', 'at', position(profile.place), radar ? [['', 'The radar'], ...options] : options);
}

export function renderControls(model: PanelModel): TemplateResult {
  const { settings, selection, backdrops } = model;
  const { profile, level, methods } = selection;
  const { height } = unitSystem(settings);
  const heights = profile.levels.map((other): [number, string] => [
    other.heightM,
    `${height.format(other.heightM)}${hasWind(other) ? '' : ' (none)'}`,
  ]);
  const pictures = Object.entries({ reflectivity: 'Rain', areas: 'Wind areas', velocity: 'Doppler velocity' });
  return html`<div class="controls menus" part="controls">
    ${menu(model, 'Height above sea level', 'height', level?.heightM, heights.reverse())}
    ${menu(model, 'Units', 'units', settings.units, Object.entries(UNIT_NAMES))}
    ${
      backdrops.length > 0
        ? menu(model, 'The map shows', 'underlay', model.backdrop ?? 'none', [
            ...pictures.filter(([name]) => backdrops.some((each) => each === name)),
            ['none', 'Marks only'],
          ])
        : nothing
    }
    ${
      profile.place
        ? nothing
        : menu(
            model,
            'The chart shows',
            'method',
            profile.method,
            methods.map((name) => [name, METHOD_NAMES[name]]),
          )
    }
    ${placeMenu(model)}
    ${profile.place && model.hasRadarData ? html`<button @click=${() => model.choose({ at: undefined })}>Back to the radar</button>` : nothing}
  </div>`;
}
