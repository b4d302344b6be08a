import { hasWind } from '@xvad/core';
import { colorOf, formatTime, type TrendPoint, unitSystem } from '@xvad/products';
import { html, nothing, svg, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { nearest } from '../numbers.js';
import type { PanelModel } from './model.js';

const TREND = { height: 74, left: 26, right: 8, top: 6, bottom: 17 };
const MARKED_KT = [34, 64];
const KNOT_MS = unitSystem({ units: 'kt' }).speed.size;

/** It lies outside what scrolls, and nothing in it changes size, so that it keeps still under a finger. */
export function renderTimeline({
  selection,
  settings,
  playing,
  play,
  choose,
}: PanelModel): TemplateResult | typeof nothing {
  const { times } = selection;
  if (times.length < 2) return nothing;
  const index = times.indexOf(selection.time);
  const go = (to: number): void => {
    play(false);
    if (to in times) choose({ time: times[to] });
  };
  const step = (by: number, name: string, path: string): TemplateResult =>
    html`<button class="step" aria-label=${name} title=${name} aria-disabled=${!(index + by in times)} @click=${() => go(index + by)}>
      <svg viewBox="0 0 12 12" aria-hidden="true"><path d=${path}/></svg></button>`;
  return html`<div class="timeline" part="timeline">
    <button class="play" @click=${() => play(!playing)}>${playing ? 'Pause' : 'Play'}</button>
    ${step(-1, 'Earlier scan', 'M2 1h2v10h-2zM11 1v10l-7-5z')}
    <input type="range" aria-label="Time" aria-valuetext=${formatTime(selection.profile.time, { style: 'utc' })} min="0" max=${times.length - 1}
      .value=${live(String(index))} @input=${({ target }: Event) => go((target as HTMLInputElement).valueAsNumber)}>
    ${step(1, 'Later scan', 'M8 1h2v10h-2zM1 1v10l7-5z')}
    <span>${formatTime(selection.profile.time, { ...settings, style: 'clock' })}</span>
  </div>`;
}

/** The headline's wind over every scan. */
export function renderTrend({ selection, settings, plotWidth, choose }: PanelModel): TemplateResult | typeof nothing {
  const { series } = selection;
  if (series.length < 2) return nothing;
  const { height, left, right, top, bottom } = TREND;
  const { speed } = unitSystem(settings);
  const speedOf = ({ level }: TrendPoint): number => (level && hasWind(level) ? level.speedMs : NaN);
  const winds = series.filter((point) => speedOf(point) >= 0);
  const [first, last] = [series[0], series[series.length - 1]];
  const topMs = winds.reduce((most, point) => Math.max(most, speedOf(point)), 70 * KNOT_MS);
  const sinceFirst = ({ time }: TrendPoint): number => Date.parse(time) - Date.parse(first.time);
  const x = (point: TrendPoint): number => left + (sinceFirst(point) / sinceFirst(last)) * (plotWidth - left - right);
  const y = (ms: number): number => top + (1 - ms / topMs) * (height - top - bottom);
  // A scan with no wind breaks the line, as a gap in time does.
  const line = series
    .map((point, i) => {
      const isJoined = i > 0 && !point.isAfterGap && speedOf(series[i - 1]) >= 0;
      return speedOf(point) >= 0 ? `${isJoined ? 'L' : 'M'}${x(point)} ${y(speedOf(point))}` : '';
    })
    .join('');
  const now = series.find(({ time }) => time === selection.time) ?? last;
  const stamp = ({ time }: TrendPoint): string =>
    formatTime(time, { ...settings, style: sinceFirst(last) > 432e5 ? 'dayHour' : 'clock' });
  const onClick = ({ clientX, currentTarget }: MouseEvent): void => {
    const at = clientX - (currentTarget as Element).getBoundingClientRect().left;
    choose({ time: nearest(series, (point) => Math.abs(x(point) - at))?.time });
  };
  return html`<svg class="spark" part="trend" viewBox="0 0 ${plotWidth} ${height}" role="img" aria-label="This wind over every scan" @click=${onClick}>
    ${[0, ...MARKED_KT].map(
      (kt) => svg`<path class=${kt ? 'mark' : 'base'} d="M${left} ${y(kt * KNOT_MS)}H${plotWidth - right}"/>
        ${kt ? svg`<text x=${left - 4} y=${y(kt * KNOT_MS) + 4} text-anchor="end">${Math.round((kt * KNOT_MS) / speed.size)}</text>` : nothing}`,
    )}
    <path class="now" d="M${x(now)} 0V${height - bottom}"/><path class="line" d=${line}/>
    ${winds.map((point) => svg`<circle cx=${x(point)} cy=${y(speedOf(point))} r=${point === now ? 5 : series.length > 48 ? 1.5 : 3} fill=${colorOf('speed', speedOf(point))}/>`)}
    <text x=${left} y=${height - 3}>${stamp(first)}</text><text x=${plotWidth - right} y=${height - 3} text-anchor="end">${stamp(last)}</text>
    <text x=${(left + plotWidth) / 2} y=${height - 3} text-anchor="middle">every scan, in ${speed.label}</text>
  </svg>`;
}
