import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { BriefingOptions } from '@xvad/products';
import { merge, mesh } from 'topojson-client';

/** The build puts the viewer beside the bundle. */
export const VIEWER_FOLDER = fileURLToPath(new URL('../viewer/', import.meta.url));

/** The viewer's own: land from Natural Earth, and counties from the US Census Bureau. */
export function readBaseMap(): BriefingOptions['baseMap'] {
  const [world, us] = ['land-', 'counties-'].map((start) => {
    const name = readdirSync(VIEWER_FOLDER).find((each) => each.startsWith(start));
    return JSON.parse(readFileSync(join(VIEWER_FOLDER, String(name)), 'utf8'));
  });
  return [merge(world, world.objects.land.geometries), mesh(us, us.objects.counties, (a, b) => a !== b)];
}
