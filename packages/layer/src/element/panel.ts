import type { XvadError } from '@xvad/core';
import type { Progress } from '@xvad/pipeline';
import { formatTime } from '@xvad/products';
import { html, nothing, type TemplateResult } from 'lit';
import { renderControls, renderDetails, renderLevel } from './controls.js';
import { renderArrow, renderSummary } from './headline.js';
import type { PanelModel } from './model.js';
import { renderTimeline, renderTrend } from './timeline.js';
import { renderViews } from './views.js';

function renderBody(model: PanelModel): TemplateResult {
  const { words, selection } = model;
  const { time } = selection.profile;
  const utc = formatTime(time, { style: 'utc' });
  return html`${renderTimeline(model)}<div class="body" id="body"><div class="content">
    ${model.live ? html`<p class=${selection.history.profiles.at(-1)?.stale ? 'warning' : ''} part="age">${words.age}</p>` : nothing}
    ${renderSummary(model)}
    ${words.warnings.map((warning) => html`<p class="warning" part="warning">${warning}</p>`)}
    ${renderTrend(model)}
    ${words.lowLevelMaximum && html`<p>${words.lowLevelMaximum}</p>`}
    ${renderViews(model)} ${renderLevel(model)}
    <p class="muted" part="source"><time datetime=${time}>${words.time.endsWith('UTC') ? utc : `${words.time} (${utc})`}</time>, radar ${words.radar}. ${words.disclaimer}</p>
    ${renderDetails(model)}
  </div>${renderControls(model)}</div>`;
}

export function renderPanel(model: PanelModel, open: boolean): TemplateResult {
  const { site, simulated, time } = model.selection.profile;
  const stale = model.selection.history.profiles.at(-1)?.stale;
  return html`<section class="panel ${open ? '' : 'collapsed'}" part="panel" aria-label="Winds aloft at ${site.id}, ${formatTime(time, { style: 'utc' })}">
    <header part="header">
      <strong>${open ? 'Winds aloft' : html`${renderArrow(model.words.trend)}${model.words.strength} aloft`}</strong>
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
