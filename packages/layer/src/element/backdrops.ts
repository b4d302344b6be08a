import type { WindAreas, XvadError } from '@xvad/core';
import type { Picture, Scan, ScanDetail } from '@xvad/pipeline';
import type { WindSelection } from '@xvad/products';
import { OnDemand } from './on-demand.js';
import type { Backdrop, Settings } from './settings.js';

/** Enough for a short loop to play from memory. A picture is about 4 MB. */
const KEPT = { details: 16, areas: 48 };

/** What can lie under one scan's winds, and what does. */
export class Backdrops {
  offered: Backdrop[] = [];
  shown?: Backdrop;
  picture?: Picture;
  /** Null for none. Nothing leaves it to the layer group, which draws those of a saved result. */
  areas?: WindAreas | null;
  private scan?: Scan;
  private readonly details: OnDemand<ScanDetail>;
  private readonly drawnAreas: OnDemand<WindAreas | undefined>;

  constructor(onSettled: (error?: XvadError) => void) {
    this.details = new OnDemand(KEPT.details, onSettled);
    this.drawnAreas = new OnDemand(KEPT.areas, onSettled);
  }

  get busy(): boolean {
    return this.details.busy || this.drawnAreas.busy;
  }

  /** With `isMoving`, the last picture stays for the moment until the next is made. Blinking would be worse. */
  choose(
    selection: WindSelection | undefined,
    scan: Scan | undefined,
    { underlay }: Settings,
    isMoving: boolean,
  ): void {
    const hasSavedAreas = Boolean(selection?.scan.some(({ areas }) => areas));
    this.scan = scan;
    this.offered = scan && !scan.isSaved ? ['reflectivity', 'velocity'] : [];
    if (hasSavedAreas || scan?.hasStorm()) this.offered.push('areas');
    const wanted = underlay ?? (selection?.profile.method === 'vortex' || hasSavedAreas ? 'areas' : 'none');
    this.shown = this.offered.find((backdrop) => backdrop === wanted);

    const detail = this.kind && this.detail();
    if (detail || !this.kind || !isMoving) this.picture = detail?.picture;
    const heightM = selection?.level?.heightM;
    if (!scan || heightM === undefined || this.shown !== 'areas') this.areas = null;
    else if (scan.isSaved) this.areas = undefined;
    else {
      const made = this.drawnAreas.get(`${scan.id} ${heightM}`, () => scan.areas(heightM));
      this.areas = (made ? made.value : this.areas) ?? null;
    }
  }

  /** The scan with its ring points and its picture, if they are ready. */
  detail(): ScanDetail | undefined {
    const { scan, kind } = this;
    return scan && this.details.get(`${scan.id} ${kind}`, () => scan.detail({ picture: kind }))?.value;
  }

  private get kind(): Picture['kind'] | undefined {
    return this.shown === 'areas' ? undefined : this.shown;
  }
}
