import type { Result } from '@xvad/core';
import type { Outcome } from '@xvad/pipeline/internal';
import type { Selection } from '../selection.js';
import type { Choices, Settings } from './settings.js';

export const VIEWS = { profile: 'Speed', vwp: 'Timeline', ring: 'Ring', hodograph: 'Hodograph', table: 'Table' };
export type View = keyof typeof VIEWS;

/** All that the panel shows and can do. */
export interface PanelModel {
  /** Only the selected method's profiles. */
  result: Result;
  /** The same as they were fitted, with Vortex's beside them if it stands in for any level. */
  download: Result;
  selection: Selection;
  settings: Settings;
  times: string[];
  view: View;
  plotWidth: number;
  playing: boolean;
  /** The selected volume with its ring points, once they are made. */
  detail?: Outcome;
  busy: boolean;
  hasRadarData: boolean;
  hasTrack: boolean;
  live: boolean;
  choose(choice: Choices): void;
  showView(view: View): void;
  play(on: boolean): void;
  fit?: () => void;
}
