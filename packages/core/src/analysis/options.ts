import { FITTED_METHODS, type Method } from '../data/profile.js';
import { VAD_DEFAULTS, type VadOptions } from '../fits/vad.js';
import { XVAD_DEFAULTS, type XvadOptions } from '../fits/xvad.js';
import { HARMONIC_DEFAULTS, type HarmonicOptions } from '../harmonic/level.js';
import { checkRange, oneOf, withDefaults, XvadError } from '../support/errors.js';
import type { Heights } from './heights.js';

export interface ProfileOptions {
  /** Default `xvad`. */
  method?: Method;
  /** Default `standard`. */
  heights?: Heights;
  /** Unfold aliased velocities. Default true. */
  dealias?: boolean;
  /** A ring with fewer points is ND (the paper's MIN_NOBS_THRES). Default 25. */
  minPoints?: number;
  /** `xvad` and `vad` use the cut whose slant range to a height is nearest this. Default 30 km; 8 km for `boundary-layer`. */
  targetRangeM?: number;
  /** No ring lies beyond this, since a wider one can enclose the eye. Default 60 km; 30 km for `boundary-layer`. */
  maxRangeM?: number;
  /** Give each level its ring's points and curve, for plots. Default false. */
  points?: boolean;
  xvad?: Partial<XvadOptions>;
  vad?: Partial<VadOptions>;
  harmonic?: Partial<HarmonicOptions>;
}

/** What to make of a volume. It crosses between threads, so it holds plain data only. */
export interface Wanted {
  methods: readonly Method[];
  options: ProfileOptions;
  findCenter?: boolean;
}

export interface Settings extends Required<ProfileOptions> {
  xvad: XvadOptions;
  vad: VadOptions;
  harmonic: HarmonicOptions;
}

const DEFAULTS: Settings = {
  method: 'xvad',
  heights: 'standard',
  dealias: true,
  minPoints: 25,
  targetRangeM: 30_000,
  maxRangeM: 60_000,
  points: false,
  xvad: XVAD_DEFAULTS,
  vad: VAD_DEFAULTS,
  harmonic: HARMONIC_DEFAULTS,
};

/** The beam is 140 m deep at 8 km and 500 m at 30 km, so only near rings resolve the boundary layer. */
const BOUNDARY_LAYER_DEFAULTS: Settings = { ...DEFAULTS, targetRangeM: 8000, maxRangeM: 30_000 };

/** Fills in the defaults and checks every value. */
export function resolveOptions(options: ProfileOptions = {}): Settings {
  const settings: Settings = {
    ...withDefaults<Required<ProfileOptions>>(
      options.heights === 'boundary-layer' ? BOUNDARY_LAYER_DEFAULTS : DEFAULTS,
      options,
    ),
    xvad: withDefaults(XVAD_DEFAULTS, options.xvad),
    vad: withDefaults(VAD_DEFAULTS, options.vad),
    harmonic: withDefaults(HARMONIC_DEFAULTS, options.harmonic),
  };
  settings.method = oneOf('method', settings.method, FITTED_METHODS);
  const { xvad, vad } = settings;
  if (!Number.isInteger(xvad.firstOrder) || !Number.isInteger(xvad.lastOrder)) {
    throw new XvadError('bad-option', `orders must be whole numbers, not ${xvad.firstOrder} and ${xvad.lastOrder}`);
  }
  checkRange('firstOrder', xvad.firstOrder, 3, 16);
  checkRange('lastOrder', xvad.lastOrder, xvad.firstOrder, 16);
  checkRange('minKeptShare', xvad.minKeptShare, 0, 1);
  checkRange('minPoints', settings.minPoints, 12, 720);
  checkRange('targetRangeM', settings.targetRangeM, 1000, 300_000);
  checkRange('maxRangeM', settings.maxRangeM, 1000, 300_000);
  for (const name of ['filterMs', 'targetRmsMs', 'maxOffsetMs'] as const) checkRange(name, xvad[name], 0, 1000);
  for (const name of ['maxRmsMs', 'maxOffsetMs'] as const) checkRange(name, vad[name], 0, 1000);
  checkRange('maxUncertaintyMs', settings.harmonic.maxUncertaintyMs, 0, 1000);
  return settings;
}
