import { windBarb } from '@xvad/products';
import type { FeatureLike } from 'ol/Feature.js';
import MultiPolygon from 'ol/geom/MultiPolygon.js';
import Style from 'ol/style/Style.js';
import { hatching } from './card.js';
import { type Look, Z } from './look.js';

const STAFF_PX = 22;
/** The barbs are about 20 km apart. Closer than this on the screen, they would hide the areas. */
const MIN_BARB_PIXELS_PER_M = 34 / 20_000;

/** An area is filled only outside the next, so that each has the legend's color and not a blend. */
export function areaStyle(feature: FeatureLike, next: FeatureLike | undefined, { selection, isSwath }: Look): Style[] {
  const polygons = [feature, next].flatMap(
    (each) => (each?.getGeometry() as MultiPolygon | undefined)?.getCoordinates() ?? [],
  );
  const color: string = feature.get('color');
  // What is extrapolated is paler, with a dashed edge.
  const [isArea, isAhead] = [feature.get('kind') === 'area', Boolean(selection?.ahead) && !isSwath];
  const style = new Style({
    geometry: new MultiPolygon(polygons),
    zIndex: Z.area,
    renderer(pixels, { context, pixelRatio }) {
      const path = new Path2D();
      for (const ring of (pixels as unknown as number[][][][]).flat()) {
        for (const [i, [x, y]] of ring.entries()) path[i ? 'lineTo' : 'moveTo'](x, y);
        path.closePath();
      }
      context.save();
      context.fillStyle = isArea ? `${color}${isAhead ? '55' : '99'}` : hatching(context, color, pixelRatio);
      context.fill(path, 'evenodd');
      context.setLineDash([6 * pixelRatio, 5 * pixelRatio]);
      if (isArea && isAhead) Object.assign(context, { strokeStyle: color, lineWidth: 1.5 * pixelRatio }).stroke(path);
      context.restore();
    },
  });
  return [style];
}

export function areaBarbStyle(
  feature: FeatureLike,
  { pixelsPerM, northDeg, palette, selection, marks }: Look,
): Style[] {
  // Among listed places they would only be clutter.
  if (pixelsPerM < MIN_BARB_PIXELS_PER_M || marks.length > 0) return [];
  const wind = { speedMs: feature.get('speed_ms'), directionDeg: feature.get('direction_deg') + northDeg };
  const southern = (selection?.profile.site.latitude ?? 0) < 0;
  const style = new Style({
    zIndex: Z.otherRing,
    renderer(pixel, { context, pixelRatio }) {
      const [x, y] = pixel as number[];
      const path = new Path2D(windBarb(wind, { x, y, length: STAFF_PX * pixelRatio, southern }));
      context.save();
      Object.assign(context, {
        fillStyle: palette.ink,
        strokeStyle: palette.ink,
        lineWidth: pixelRatio,
        globalAlpha: 0.8,
      });
      context.fill(path);
      context.stroke(path);
      context.restore();
    },
  });
  return [style];
}
