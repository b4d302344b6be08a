import type { Result } from '@xvad/core';
import { oneOf } from '@xvad/core/internal';
import type { Geometry } from 'geojson';
import { toText } from '../lay-out.js';
import type { SummaryOptions } from '../summary/summarize.js';
import { briefingOf } from './content.js';
import { briefingPage } from './page.js';
import { briefingLines } from './text.js';

export interface BriefingOptions extends Omit<SummaryOptions, 'aheadTo'> {
  /** Default `text`. `html` is one page with maps, which needs no other file. */
  format?: 'text' | 'html';
  /** For the page's maps. Polygons are drawn as land, and lines as borders. Only the parts in view go into the page. */
  baseMap?: readonly Geometry[];
  /** Makes a browser read the page again this often, in seconds. */
  refreshS?: number;
}

/** The places of `summarize` as a ranked table, with the time, the storm, and what these winds are not. */
export function toBriefing(result: Result, options: BriefingOptions = {}): string {
  const format = oneOf('the format', options.format ?? 'text', ['text', 'html']);
  const briefing = briefingOf(result, options);
  return format === 'html' ? briefingPage(briefing, result.swaths ?? [], options) : toText(briefingLines(briefing));
}
