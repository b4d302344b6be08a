import type { Node } from '../containers/node.js';
import { checkGrid, damaged } from '../format.js';

/** Where one sweep's variables can be, the nearest first. In version 1 that is the root alone. */
export type Scope = readonly [sweep: Node, ...others: Node[]];

const ROOT_GROUPS = ['radar_parameters', 'georeference_correction', 'georeferencing_correction'];
/** Some French files leave the last letter off. */
const OTHER_NAMES: Record<string, string> = { azimuth: 'azimut' };

export function variableOf(scope: readonly Node[], name: string): Node | undefined {
  for (const group of scope) {
    const node = group.child(name) ?? group.child(OTHER_NAMES[name]);
    if (!node?.shape) continue;
    checkGrid(node.shape[0] ?? 0, node.shape[1] ?? 0);
    return node;
  }
  return undefined;
}

export function required(scope: Scope, name: string): Node {
  const node = variableOf(scope, name);
  if (!node) throw damaged(`this CfRadial file has no "${name}"`);
  return node;
}

/** A variable with one value, or one for each ray or sweep. */
export function optionalList(scope: readonly Node[], name: string): ArrayLike<number> | undefined {
  return variableOf(scope, name)?.numbers();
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
