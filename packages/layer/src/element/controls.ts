import { hasWind } from '@xvad/core/internal';
import {
  casingFor,
  curvatureNote,
  formatIn,
  formatTime,
  legendOf,
  levelFacts,
  METHOD_WORDS,
  REFLECTIVITY_COLORS,
  RMS_COLORS,
  SPEED_COLORS,
  strongestWind,
  systemOf,
  UNIT_SYSTEMS,
  UNITS,
  VELOCITY_COLORS,
} from '@xvad/products/internal';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { ref } from 'lit/directives/ref.js';
import { DOWNLOADS, type DownloadFormat, saveAs } from './downloads.js';
import type { PanelModel } from './model.js';
import type { Choices } from './settings.js';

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

export function renderTimeline({
  times,
  selection: { profile, time },
  playing,
  play,
  choose,
}: PanelModel): TemplateResult | typeof nothing {
  if (times.length < 2) return nothing;
  const onInput = ({ target }: Event): void => {
    play(false);
    choose({ time: times[(target as HTMLInputElement).valueAsNumber] });
  };
  return html`<div class="timeline" part="timeline">
    <button @click=${() => play(!playing)}>${playing ? 'Pause' : 'Play'}</button>
    <input type="range" aria-label="Time" aria-valuetext=${formatTime(profile.time)} min="0" max=${times.length - 1}
      .value=${live(String(times.indexOf(time)))} @input=${onInput}>
    <span>${profile.time.slice(11, 16)}</span>
  </div>`;
}

/** The selected level in words, and the way to choose one by keyboard. */
export function renderLevel(model: PanelModel): TemplateResult | typeof nothing {
  const { profile, level } = model.selection;
  if (!level) return nothing;
  const system = systemOf(model.settings);
  const heights = profile.levels.map((other): [number, string] => [
    other.heightM,
    `${formatIn(other.heightM, system.height)}${hasWind(other) ? '' : ' (none)'}`,
  ]);
  const facts = new Map(levelFacts(profile, level, system));
  const doubt = facts.has('Give or take') ? `, give or take ${facts.get('Give or take')}` : '';
  // The opening sentence has already said this of the strongest wind.
  const core = level === strongestWind(profile) ? '' : ` ${curvatureNote(profile, level, system) ?? ''}`;
  return html`<div class="level" part="level">
    ${menu(model, 'Height', 'height', level.heightM, heights.reverse())}
    <p aria-live=${model.playing ? 'off' : 'polite'}>${hasWind(level) ? `${facts.get('Wind')}${doubt}.${core} ${facts.get('Note') ?? ''}` : `No reading. ${facts.get('No wind')}`}</p>
  </div>`;
}

function scale(title: string, classes: { label: string; color: string }[]): TemplateResult {
  // A style attribute would be refused under a strict content security policy.
  const paint =
    (color: string) =>
    (node?: Element): void => {
      if (node) Object.assign((node as HTMLElement).style, { background: color, color: casingFor(color) });
    };
  return html`<div class="scale"><span>${title}</span><ol>${classes.map(({ label, color }) => html`<li ${ref(paint(color))}>${label}</li>`)}</ol></div>`;
}

function renderLegend({ settings }: PanelModel): TemplateResult {
  const { speed } = systemOf(settings);
  const bound = (ms: number): string => String(Math.round(Math.abs(ms) / speed.size));
  const velocities = VELOCITY_COLORS.map(({ fromMs, color }, i) => {
    const toMs = VELOCITY_COLORS[i + 1]?.fromMs ?? Infinity;
    return { color, label: fromMs * toMs < 0 ? '0' : `${bound(fromMs < 0 ? toMs : fromMs)}+` };
  });
  const rain = REFLECTIVITY_COLORS.map(({ fromDbz, color }) => ({ label: `${fromDbz}+`, color }));
  return html`<div part="legend">
    ${settings.colorBy === 'rms' ? scale(`Rings: scatter of the readings (${speed.label})`, legendOf(RMS_COLORS, speed)) : scale(`Rings: wind speed (${speed.label})`, legendOf(SPEED_COLORS, speed))}
    ${settings.underlay === 'reflectivity' ? scale('Rain, light to heavy (dBZ)', rain) : nothing}
    ${settings.underlay === 'velocity' ? scale(`Blue toward the radar, brown away (${speed.label})`, velocities) : nothing}
  </div>`;
}

/** Choices that need the radar data. A list of heights or a center that the page has set is left alone. */
function radarMenus(model: PanelModel): unknown[] {
  const { underlay = 'none', heights = 'standard', center = '' } = model.settings;
  return [
    menu(model, 'Picture', 'underlay', underlay, [
      ['none', 'None'],
      ['reflectivity', 'Rain'],
      ['velocity', 'Velocity'],
    ]),
    typeof heights === 'string'
      ? menu(model, 'Heights', 'heights', heights, [
          ['standard', 'All'],
          ['boundary-layer', 'Lowest'],
        ])
      : nothing,
    typeof center === 'string'
      ? menu(model, 'Storm center', 'center', center, [
          ['', model.hasTrack ? 'Track' : 'Auto'],
          ['radar', 'Radar'],
        ])
      : nothing,
  ];
}

export function renderControls(model: PanelModel): TemplateResult {
  const { settings, selection, download } = model;
  const { method } = selection.profile;
  return html`<div class="controls" part="controls">
      ${menu(
        model,
        'Method',
        'method',
        method,
        selection.methods.map((name) => [name, METHOD_WORDS[name].name]),
      )}
      ${menu(
        model,
        'Units',
        'units',
        settings.units,
        UNITS.map((name) => [name, UNIT_SYSTEMS[name].speed.label]),
      )}
      ${menu(model, 'Ring color', 'colorBy', settings.colorBy, [
        ['speed', 'Speed'],
        ['rms', 'Scatter'],
      ])}
      ${model.hasRadarData ? radarMenus(model) : nothing}
    </div>
    ${renderLegend(model)}
    <p class="muted">${METHOD_WORDS[method].name} gives the ${METHOD_WORDS[method].quantity}. ${method === 'vortex' ? '' : 'A ring is the circle that the radar measured at one height.'}</p>
    <div class="downloads" part="downloads" role="group" aria-label="Download"><span>Download</span>${(
      Object.keys(DOWNLOADS) as DownloadFormat[]
    ).map((format) => html`<button @click=${() => saveAs(format, download, settings)}>${format}</button>`)}</div>`;
}
