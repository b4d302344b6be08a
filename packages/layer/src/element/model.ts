import type { ScanDetail } from '@xvad/pipeline';
import type { WindSelection, WindWords } from '@xvad/products';
import type { Backdrop, Choices, Settings } from './settings.js';

export const VIEWS = { profile: 'Speed', vwp: 'Timeline', ring: 'Ring', hodograph: 'Hodograph', table: 'Table' };
export type View = keyof typeof VIEWS;
export const DOWNLOAD_FORMATS = ['GeoJSON', 'KMZ', 'CSV'] as const;
export type DownloadFormat = (typeof DOWNLOAD_FORMATS)[number];

/** All that the panel shows and can do. */
export interface PanelModel {
  selection: WindSelection;
  words: WindWords;
  settings: Settings;
  view: View;
  plotWidth: number;
  canPlot: boolean;
  playing: boolean;
  /** The selected volume with its ring points, once they are made. */
  detail?: ScanDetail;
  busy: boolean;
  hasRadarData: boolean;
  hasTrack: boolean;
  /** A click on the map would give the wind there. */
  canPlace: boolean;
  backdrop?: Backdrop;
  /** Those that this scan can give. */
  backdrops: Backdrop[];
  /** The data is followed as it comes, so its age matters. */
  live: boolean;
  choose(choice: Choices): void;
  showView(view: View): void;
  play(on: boolean): void;
  download(format: DownloadFormat): void;
  fit?: () => void;
}
