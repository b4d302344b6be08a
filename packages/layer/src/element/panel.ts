import type { XvadError } from '@xvad/core';
import type { Progress } from '@xvad/pipeline';
import {
  ageSentence,
  curvatureNote,
  DISCLAIMER,
  formatTime,
  lowLevelSentence,
  marksIn,
  siteLabel,
  stormSentence,
  strongestWind,
  systemOf,
  windSentence,
} from '@xvad/products/internal';
import { html, nothing, type TemplateResult } from 'lit';
import { renderControls, renderLevel, renderTimeline } from './controls.js';
import type { PanelModel } from './model.js';
import { renderViews } from './views.js';

function sentenceCase(text: string): string {
  return `${text[0].toUpperCase()}${text.slice(1)}.`;
}

/** Keeps each number on one line with its unit. */
function unbroken(text: string): unknown[] {
  return text.split(/(\d[\d,]* [a-z/]+)/).map((part, i) => (i % 2 ? html`<span class="figure">${part}</span>` : part));
}

function renderBody(model: PanelModel): TemplateResult {
  const { profile } = model.selection;
  const system = systemOf(model.settings);
  const newest = model.live ? model.result.profiles.at(-1) : undefined;
  return html`<div class="body" id="body">
    <p class="summary" part="summary"><strong>${unbroken(windSentence(profile, system))}</strong> ${unbroken(curvatureNote(profile, strongestWind(profile), system) ?? '')} ${profile.storm && unbroken(stormSentence(profile.storm, system))}</p>
    ${newest && html`<p class=${newest.stale ? 'warning' : ''} part="age">${ageSentence(newest, Date.now())}</p>`}
    <p class="muted" part="source"><time datetime=${profile.time}>${formatTime(profile.time)}</time>, radar ${siteLabel(profile)}. ${DISCLAIMER}</p>
    ${marksIn([profile]).map(({ symbol, plain }) => html`<p class="muted">${symbol} ${plain}</p>`)}
    ${profile.lowLevelMaximum && html`<p>${lowLevelSentence(profile, system)}</p>`}
    ${profile.warnings.map((warning) => html`<p class="warning" part="warning">${sentenceCase(warning.replace(/^storm: /, ''))}</p>`)}
    ${renderTimeline(model)} ${renderViews(model)} ${renderLevel(model)} ${renderControls(model)}
  </div>`;
}

export function renderPanel(model: PanelModel, open: boolean): TemplateResult {
  const { site, simulated, time } = model.selection.profile;
  const stale = model.result.profiles.at(-1)?.stale;
  return html`<section class="panel ${open ? '' : 'collapsed'}" part="panel" aria-label="Winds aloft at ${site.id}, ${formatTime(time)}">
    <header part="header">
      <strong>Winds aloft</strong>
      ${simulated ? html`<span class="badge">Simulated</span>` : nothing}
      ${model.live ? html`<span class="badge ${stale ? '' : 'live'}">${stale ? 'Stale' : 'Live'}</span>` : nothing}
      <span class="spacer"></span>
      ${open && model.fit ? html`<button @click=${model.fit}>Zoom to</button>` : nothing}
      <button aria-expanded=${open} @click=${() => model.choose({ panel: open ? 'collapsed' : 'open' })}>${open ? 'Hide' : 'Show'}</button>
    </header>
    ${open ? renderBody(model) : nothing}
  </section>`;
}

const MAX_LISTED_ERRORS = 3;

/** Shown even when the panel is off: a failure must never be silent. */
export function renderStatus(progress: Progress | undefined, errors: XvadError[], dismiss: () => void): TemplateResult {
  const count = progress && progress.total > 1 ? ` ${progress.done} of ${progress.total}` : '';
  const more = errors.length - MAX_LISTED_ERRORS;
  return html`${progress ? html`<label class="notice" part="progress">Loading radar data${count}…<progress value=${progress.share}></progress></label>` : nothing}
    ${
      errors.length > 0
        ? html`<div class="notice error" part="error" role="alert">
          <div>${errors.slice(0, MAX_LISTED_ERRORS).map(({ message }) => html`<p>${message}</p>`)}${more > 0 ? html`<p>And ${more} more.</p>` : nothing}</div>
          <button @click=${dismiss}>Dismiss</button>
        </div>`
        : nothing
    }`;
}
