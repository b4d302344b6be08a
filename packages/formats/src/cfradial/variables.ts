import { FOOT_M, KNOT_MS, MILE_M, RADIANS } from '@xvad/core/internal';
import { type Node, numberOf, textOf } from '../containers/node.js';
import { checkGrid, damaged } from '../format.js';

/** Where one sweep's variables can be, the nearest first. In version 1 that is the root alone. */
export type Scope = readonly [sweep: Node, ...others: Node[]];

/** Programs differ in what they call the group of corrections. */
const ROOT_GROUPS = ['radar_parameters', 'georeference_correction', 'georef_correction', 'georeferencing_correction'];
/** Some French files leave the last letter off. */
const OTHER_NAMES: Record<string, string> = { azimuth: 'azimut' };
/** Meters, meters a second or degrees in one of each other unit. */
const UNITS: [RegExp, number][] = [
  [/^(kts?|kn|knots?)\b|^(nmi|nautical).*h/i, KNOT_MS],
  [/^kph|^k(m|ilom[a-z]+)[\W_]*(p(er)?[\W_]?)?h/i, 1 / 3.6],
  [/^(mph|mi(?!lli|cro|n))/i, MILE_M / 3600],
  [/^(cm|centim)/i, 0.01],
  [/^k(m|ilom)/i, 1000],
  [/^(ft|feet|foot)/i, FOOT_M],
  [/^rad(ians?)?$/i, 1 / RADIANS],
];

export function unitOf(node: Node): number {
  const units = textOf(node, 'units') ?? '';
  return UNITS.find(([pattern]) => pattern.test(units))?.[1] ?? 1;
}

/** In those units. CF lets any variable be packed, and a packed fill can look like a value, so it becomes NaN. */
export function valuesOf(node: Node, stored = node.numbers()): Float64Array {
  checkGrid(stored.length, 0);
  const [gain, offset, unit] = [numberOf(node, 'scale_factor') ?? 1, numberOf(node, 'add_offset') ?? 0, unitOf(node)];
  const fills = gain === 1 ? [] : ['_FillValue', 'missing_value'].map((name) => numberOf(node, name));
  return Float64Array.from(stored, (value) => (fills.includes(value) ? NaN : (gain * value + offset) * unit));
}

export function variableOf(scope: readonly Node[], name: string): Node | undefined {
  for (const group of scope) {
    const node = group.child(name) ?? group.child(OTHER_NAMES[name]);
    if (!node?.shape) continue;
    const [rows = 0, columns = 0] = node.shape;
    checkGrid(Math.max(rows, columns), Math.min(rows, columns));
    return node;
  }
  return undefined;
}

export function required(scope: Scope, name: string): Node {
  const node = variableOf(scope, name);
  if (!node) throw damaged(`this CfRadial file has no "${name}"`);
  return node;
}

/** A variable with one value, or one for each ray or sweep. xradar can repeat each ray's for every gate. */
export function optionalList(scope: readonly Node[], name: string): Float64Array | undefined {
  const node = variableOf(scope, name);
  if (node?.shape?.length !== 2) return node && valuesOf(node);
  const [rows, columns] = node.shape;
  if (columns === rayCount(scope)) return valuesOf(node, node.numbers(0, 1));
  const stored = node.numbers();
  return valuesOf(
    node,
    Array.from({ length: rows }, (_, row) => stored[row * columns]),
  );
}

export function rayCount(scope: readonly Node[]): number {
  return variableOf(scope, 'azimuth')?.shape?.[0] ?? 0;
}

/** Such a variable's value for a ray of a sweep, both counted from 0. NaN if it has none. */
export function byRay(scope: Scope, name: string): (ray: number, sweep?: number) => number {
  const values = optionalList(scope, name) ?? [];
  const isPerRay = values.length === rayCount(scope);
  return (ray, sweep = 0) => values[isPerRay ? ray : values.length > 1 ? sweep : 0] ?? NaN;
}

/** Version 2 has a group for each sweep. xradar lists them by number and not by name, so they are known by their content. */
export function scopesOf(root: Node): Scope[] {
  const hasRays = (group: Node): boolean => ['range', 'azimuth'].every((name) => variableOf([group], name));
  if (root.names().includes('sweep_start_ray_index')) return hasRays(root) ? [[root]] : [];
  if (!root.names().some((name) => name.startsWith('sweep'))) return [];
  const shared = [root, ...ROOT_GROUPS.flatMap((name) => root.child(name) ?? [])];
  return root
    .names()
    .toSorted((a, b) => a.localeCompare(b, 'en', { numeric: true }))
    .flatMap((name) => root.child(name) ?? [])
    .filter((group) => !group.shape && hasRays(group))
    .map((group) => [group, ...[group.child('georeference') ?? []].flat(), ...shared]);
}
