import type { Method } from '@xvad/core';
import { hasWind, placeKey } from '@xvad/core/internal';
import {
  casingFor,
  fitFigures,
  formatIn,
  levelFacts,
  methodLabel,
  placeLabel,
  systemOf,
  UNITS,
} from '@xvad/products/internal';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { backdropLegend, type Legend, windLegend } from '../legends.js';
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
export function renderLevel(model: PanelModel): TemplateResult | typeof nothing {
  const { profile, level } = model.selection;
  if (!level) return nothing;
  const system = systemOf(model.settings);
  const facts = new Map(levelFacts(profile, level, system));
  const doubt = facts.has('Give or take') ? `, give or take ${facts.get('Give or take')}` : '';
  const title = profile.place ? 'Estimated' : METHOD_NAMES[profile.method];
  return html`<div class="level" part="level"><strong>${title}, ${formatIn(level.heightM, system.height)}:</strong>
    <p>${hasWind(level) ? `${facts.get('Wind')}${doubt}. ${facts.get('Note') ?? ''}` : `No reading. ${facts.get('No wind')}`}</p>
  </div>`;
}

function scale({ title, classes }: Legend): TemplateResult {
  // A style attribute would be refused under a strict content security policy.
  const paint = (color: string): string => `background: ${color}; color: ${casingFor(color)}`;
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
  const { settings, selection, backdrop } = model;
  const { profile, level } = selection;
  const system = systemOf(settings);
  const symmetry = level?.symmetric === undefined ? [] : [level.symmetric ? 'symmetric' : 'not symmetric'];
  const figures = level ? [...fitFigures(level, system), ...symmetry] : [];
  return html`<details part="details"><summary>Details and downloads</summary><div>
    <p class="muted">${methodLabel(profile.method, profile.place)}. ${figures.length > 0 ? `At this height: ${figures.join('; ')}.` : ''}
      ${profile.method === 'vortex' ? '' : 'A ring on the map is where the beam passed through one height. It is not a warning area.'}</p>
    <div class="menus">
      ${menu(model, 'Ring and timeline colors', 'colorBy', settings.colorBy, [
        ['speed', 'Wind speed'],
        ['rms', 'Scatter (RMS)'],
      ])}
      ${model.hasRadarData ? radarMenus(model) : nothing}
    </div>
    <div part="legend">${scale(windLegend(settings.colorBy, system))}${backdrop && scale(backdropLegend(backdrop, system))}</div>
    <div class="downloads" part="downloads" role="group" aria-label="Download"><span>Download</span>${DOWNLOAD_FORMATS.map(
      (format) => html`<button @click=${() => model.download(format)}>${format}</button>`,
    )}</div>
  </div></details>`;
}

/** A saved result has its own places, and no others can be had from it. */
function placeMenu(model: PanelModel): TemplateResult | typeof nothing {
  const { scan, profile, radar } = model.selection;
  const places = scan.flatMap(({ place }) => place ?? []);
  if (model.hasRadarData || places.length + Number(Boolean(radar)) < 2) return nothing;
  const options = places.map((place): [string, string] => [placeKey(place), placeLabel(place)]);
  return menu(model, 'Wind over', 'at', placeKey(profile.place), radar ? [['', 'The radar'], ...options] : options);
}

export function renderControls(model: PanelModel): TemplateResult {
  const { settings, selection, backdrops } = model;
  const { profile, level, methods } = selection;
  const system = systemOf(settings);
  const heights = profile.levels.map((other): [number, string] => [
    other.heightM,
    `${formatIn(other.heightM, system.height)}${hasWind(other) ? '' : ' (none)'}`,
  ]);
  const pictures = Object.entries({ reflectivity: 'Rain', areas: 'Wind areas', velocity: 'Doppler velocity' });
  return html`<div class="controls menus" part="controls">
    ${menu(model, 'Height above sea level', 'height', level?.heightM, heights.reverse())}
    ${menu(
      model,
      'Units',
      'units',
      settings.units,
      UNITS.map((name) => [name, UNIT_NAMES[name]]),
    )}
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
