import type { WindAreas } from '@xvad/core';
import type { Backdrop } from '../legends.js';
import type { Selection } from '../selection.js';
import type { Picture } from '../work/picture.js';
import type { Session } from './session.js';
import type { Settings } from './settings.js';

/** What can lie under one scan's winds, and what does. */
export interface Backdrops {
  offered: Backdrop[];
  shown?: Backdrop;
  /** `shown`, if it is a picture. */
  picture?: Picture['kind'];
  /** Null for none. Nothing leaves it to the layer group, which draws those of a saved result. */
  areas(): WindAreas | null | undefined;
}

export function backdropsOf(selection: Selection | undefined, session: Session, settings: Settings): Backdrops {
  if (!selection) return { offered: [], areas: () => null };
  const { profile, scan, level } = selection;
  const hasSavedAreas = scan.some(({ areas }) => areas);
  const hasRadarData = session.hasRadarData(profile);
  const offered: Backdrop[] = hasRadarData ? ['reflectivity', 'velocity'] : [];
  if (hasSavedAreas || session.hasStorm(profile)) offered.push('areas');
  const { underlay = profile.method === 'vortex' || hasSavedAreas ? 'areas' : 'none' } = settings;
  const shown = offered.find((backdrop) => backdrop === underlay);
  return {
    offered,
    shown,
    picture: shown === 'areas' ? undefined : shown,
    areas() {
      if (!level || shown !== 'areas') return null;
      return hasRadarData ? (session.areasOf(profile, level.heightM) ?? null) : undefined;
    },
  };
}
