import { hasWind } from '@xvad/core';
import { type Trend, unitSystem } from '@xvad/products';
import { html, nothing, type TemplateResult } from 'lit';
import { nearest } from '../numbers.js';
import type { PanelModel } from './model.js';

const ARROWS: Record<Trend['way'], string> = { rising: '▲', falling: '▼', steady: '►', unknown: '' };

/** Keeps each number on one line with its unit. */
function unbroken(text: string): unknown[] {
  return text.split(/(\d[\d,]* [a-z/]+)/).map((part, i) => (i % 2 ? html`<span class="figure">${part}</span>` : part));
}

export function renderArrow({ way }: Trend): TemplateResult | typeof nothing {
  return ARROWS[way] ? html`<span class="arrow ${way}" role="img" aria-label=${way}>${ARROWS[way]}</span> ` : nothing;
}

/** With no wind at this height, a way to the nearest that has one. */
function renderOtherHeight({ selection: { headline, profile }, settings, choose }: PanelModel): unknown {
  if (headline && hasWind(headline.level)) return nothing;
  const other = nearest(profile.levels.filter(hasWind), ({ heightM }) =>
    Math.abs(heightM - (headline?.level.heightM ?? 0)),
  );
  return (
    other &&
    html`<button class="link" @click=${() => choose({ height: other.heightM })}>Show ${unitSystem(settings).height.format(other.heightM)}</button>`
  );
}

/** How strong, where and which way it is changing, and then what else matters nearby. */
export function renderSummary(model: PanelModel): TemplateResult {
  const { title, height, time, strength, familiarStrength, force, wind, trend, nearby } = model.words;
  const others = model.canPlace ? [...nearby, 'Click the map for any other place.'] : nearby;
  return html`<div class="summary" part="summary" aria-live=${model.playing ? 'off' : 'polite'}>
    <p class="where">${title}</p>
    <p class="when">${height && html`<strong>${height} aloft,</strong>`} ${time}</p>
    <p class="big"><strong>${strength}</strong> ${familiarStrength && html`<span>${familiarStrength}</span>`}
      ${force && html`<span class="force ${force === 'Hurricane force' ? 'hurricane' : ''}">${force}</span>`}</p>
    <p>${unbroken(wind)} ${renderOtherHeight(model)}</p>
    <p class="trend ${trend.way}-words">${renderArrow(trend)}${unbroken(trend.words)}</p>
    <p class="others">${unbroken(others.join(' '))}</p>
  </div>`;
}
