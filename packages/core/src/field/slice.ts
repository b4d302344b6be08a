import type { Vector } from '../math/angles.js';
import { driftAxis, type FieldLayer, type StormField } from './field.js';

/** How far the uniform flow lies from the storm's motion: low down, and more for each km of height. */
const STEERING = { ms: 2.5, msPerKm: 0.5 };
/** Without a track, all that is known is that storms move at some meters a second. */
const UNKNOWN_DRIFT_MS = 6;

/** One of the layers that a height lies between. */
export interface Part {
  layer: FieldLayer;
  weight: number;
  /** What the storm's motion makes of its drift. */
  driftShiftMs: number;
  driftVariance: number;
}

/** The layers round a height. Nothing outside them; an empty list where one has too little echo. */
export function sliceAt({ net, layers }: StormField, heightKm: number, motion?: Vector): Part[] | undefined {
  const above = layers.findIndex((layer) => layer.heightKm >= heightKm - 1e-6);
  if (above < 0 || heightKm < layers[0].heightKm - 1e-6) return undefined;
  const pair = layers.slice(Math.max(above - 1, 0), Math.max(above + 1, 2));
  const upper = (heightKm - pair[0].heightKm) / (pair[1].heightKm - pair[0].heightKm);
  const [east, north] = driftAxis(net);
  const parts: Part[] = [];
  for (const [i, layer] of pair.entries()) {
    if (!('nodes' in layer)) return [];
    const spreadMs = (motion ? STEERING.ms : UNKNOWN_DRIFT_MS) + STEERING.msPerKm * layer.heightKm;
    const believedMs = motion ? east * motion.eastMs + north * motion.northMs : 0;
    const gain = layer.driftVariance / (layer.driftVariance + spreadMs ** 2);
    parts.push({
      layer,
      weight: i ? upper : 1 - upper,
      driftShiftMs: gain * (believedMs - layer.driftMs),
      driftVariance: (1 - gain) * layer.driftVariance,
    });
  }
  return parts;
}

export function meanOver(parts: readonly Part[], measure: (part: Part) => number): number {
  return parts.reduce((sum, part) => sum + part.weight * measure(part), 0);
}
