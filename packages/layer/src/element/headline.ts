import { hasWind, leastBy } from '@xvad/core/internal';
import {
  compassPoint,
  eyewallSentence,
  forceLabel,
  formatIn,
  formatLocal,
  lowTopSentence,
  METHOD_WORDS,
  nearbySentence,
  placeLabel,
  reasonSentence,
  stormSentence,
  systemOf,
  type Trend,
  UNIT_SYSTEMS,
} from '@xvad/products/internal';
import { html, nothing, type TemplateResult } from 'lit';
import type { PanelModel } from './model.js';

/** The eyewall spans about a fifth of its radius each way. */
const IN_EYEWALL = 0.2;
const ARROWS: Record<Trend['way'], string> = { rising: '▲', falling: '▼', steady: '►', unknown: '' };

/** Keeps each number on one line with its unit. */
export function unbroken(text = ''): unknown[] {
  return text.split(/(\d[\d,]* [a-z/]+)/).map((part, i) => (i % 2 ? html`<span class="figure">${part}</span>` : part));
}

/** Such as `75 kt`, `In the eye` or `No reading`. */
export function strengthOf({ selection: { headline }, settings }: PanelModel): string {
  const level = headline?.level;
  if (level && hasWind(level)) return formatIn(level.speedMs, systemOf(settings).speed);
  return level?.reason === 'in-eye' ? 'In the eye' : 'No reading';
}

export function renderArrow({ way }: Trend): TemplateResult | typeof nothing {
  return ARROWS[way] ? html`<span class="arrow ${way}" role="img" aria-label=${way}>${ARROWS[way]}</span> ` : nothing;
}

function renderWind(model: PanelModel): TemplateResult {
  const { headline, profile } = model.selection;
  const { speed, height } = systemOf(model.settings);
  const level = headline?.level;
  if (!level || !hasWind(level)) {
    const other = leastBy(profile.levels.filter(hasWind), ({ heightM }) => Math.abs(heightM - (level?.heightM ?? 0)));
    return html`<p class="big"><strong>${strengthOf(model)}</strong></p>
      <p>${level && reasonSentence(level.reason, profile.place)} ${level?.reason === 'in-eye' ? '' : 'That does not mean calm.'}
      ${other && html`<button class="link" @click=${() => model.choose({ height: other.heightM })}>Show ${formatIn(other.heightM, height)}</button>`}</p>`;
  }
  const force = forceLabel(level);
  // Knots come with miles an hour, which more people know.
  const familiar = speed.label === 'kt' && formatIn(level.speedMs, UNIT_SYSTEMS.mph.speed);
  const doubt =
    level.uncertaintyMs === undefined
      ? ''
      : `, give or take ${Math.ceil(level.uncertaintyMs / speed.size)} ${speed.label}`;
  return html`<p class="big"><strong>${strengthOf(model)}</strong> ${familiar ? html`<span>${familiar}</span>` : nothing}
      ${force ? html`<span class="force ${force[0] === 'H' ? 'hurricane' : ''}">${force}</span>` : nothing}</p>
    <p>From the ${compassPoint(level.directionDeg)}${unbroken(doubt)}.${level.gapDeg ? ' It can be far out: rain is missing on one side.' : ''}</p>`;
}

/** How strong, where and which way it is changing, and then what else matters nearby. */
export function renderSummary(model: PanelModel): TemplateResult {
  const { selection, trend, settings } = model;
  const { profile, headline, scan, eyewall, level } = selection;
  const { place, storm } = profile;
  const system = systemOf(settings);
  const what =
    headline?.method === 'vortex'
      ? 'Estimated wind'
      : headline?.isOverhead === false
        ? `${METHOD_WORDS[headline.method].name} wind`
        : 'Wind';
  const where = place ? `over ${placeLabel(place)}` : `${headline?.isOverhead === false ? 'near' : 'over'} the radar`;
  const others = [
    Math.abs(Math.log(storm?.distanceInRadii ?? Infinity)) < IN_EYEWALL && 'This is in the eyewall.',
    !place && headline && nearbySentence(scan, headline, system),
    storm && stormSentence(storm, system, place),
    eyewall && eyewallSentence(eyewall, system),
    lowTopSentence(profile, system),
    model.canPlace && 'Click the map for any other place.',
  ];
  return html`<div class="summary" part="summary" aria-live=${model.playing ? 'off' : 'polite'}>
    <p class="where">${what} ${where}</p>
    <p class="when">${level && html`<strong>${formatIn(level.heightM, system.height)} aloft,</strong>`} ${formatLocal(profile.time, settings.timeZone)}</p>
    ${renderWind(model)}
    <p class="trend ${trend.way}-words">${renderArrow(trend)}${unbroken(trend.words)}</p>
    <p class="others">${unbroken(others.filter(Boolean).join(' '))}</p>
  </div>`;
}
