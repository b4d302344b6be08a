import { type FoundStorm, findStorm } from '../center/find-center.js';
import type { Vortex } from '../center/vortex.js';
import type { StormField } from '../field/field.js';
import { fitField } from '../field/fit-field.js';
import type { CenterFix } from '../storm.js';
import type { Volume } from '../volume.js';
import { type Estimate, estimateWind } from './estimate.js';
import { isInDryEye } from './eye.js';
import { Layers } from './layers.js';

/** A volume's storm. `vortex` and the guard share its winds, so each height is fitted once. */
export class FittedStorm {
  readonly fix: CenterFix;
  /** At about the top of the inflow layer. */
  readonly vortex: Vortex;
  private readonly volume: Volume;
  private readonly found: FoundStorm;
  private fitted?: StormField;
  private readonly layers: Layers;
  private readonly estimates = new Map<number, Estimate | undefined>();

  private constructor(volume: Volume, found: FoundStorm) {
    this.volume = volume;
    this.found = found;
    this.fix = found.fix;
    this.vortex = found.vortex;
    this.layers = new Layers(volume, found);
  }

  static find(volume: Volume): FittedStorm | undefined {
    const found = findStorm(volume);
    return found && new FittedStorm(volume, found);
  }

  /** The wind all over the storm. Nothing if the radar does not see its core. */
  get field(): StormField | undefined {
    if (this.fix.distanceM !== undefined) this.fitted ??= fitField(this.volume, this.found);
    return this.fitted;
  }

  vortexAt(heightM: number): Vortex {
    return this.layers.vortexAt(heightM / 1000);
  }

  /** Nothing where the layer has too little echo. */
  estimateAt(heightM: number): Estimate | undefined {
    if (!this.estimates.has(heightM)) this.estimates.set(heightM, estimateWind(this.layers, heightM / 1000));
    return this.estimates.get(heightM);
  }

  isInDryEye(heightM: number): boolean {
    return isInDryEye(this.layers, heightM / 1000);
  }
}
