import { formatTime } from '@xvad/products';
import LineString from 'ol/geom/LineString.js';
import Point from 'ol/geom/Point.js';
import Fill from 'ol/style/Fill.js';
import RegularShape from 'ol/style/RegularShape.js';
import Stroke from 'ol/style/Stroke.js';
import Style from 'ol/style/Style.js';
import { PALETTES } from './card.js';
import { FONTS } from './fonts.js';
import { label } from './label.js';
import { casedLine, disc, type Look, WHITE, Z } from './look.js';

/** Times and arrows stay this far from each other and from the center. */
const SPACING_PX = 105;
const LABEL_PX = 150;

/** Solid up to the scan's time and dashed after it, with arrows and times. */
export function trackStyle({ track, selection, toPixel, isClear, isFree, palette, timeZone }: Look): Style[] {
  const color = PALETTES.light.storm;
  const nowMillis = Date.parse(selection?.profile.time ?? '');
  const now = track.findIndex(({ timeMillis }) => timeMillis === nowMillis);
  if (now < 0) return [];
  return [track.slice(0, now + 1).reverse(), track.slice(now)].flatMap((points, isLater) => {
    if (points.length < 2) return [];
    const styles = casedLine(color, isLater ? 2.5 : 3, Z.track, isLater ? [3, 9] : undefined);
    for (const style of styles) style.setGeometry(new LineString(points.map(({ at }) => at)));
    let last = 0;
    for (let i = 1; i < points.length; i++) {
      const { at, timeMillis, forecast } = points[i];
      const [[x0, y0], [x1, y1]] = [points[last].at, at].map(toPixel);
      if (Math.hypot(x1 - x0, y1 - y0) < SPACING_PX) continue;
      const middle = (last + i + 1) >> 1;
      const [from, to] = [points[middle - 1].at, points[middle].at];
      const [[fromX, fromY], [toX, toY]] = [from, to].map(toPixel);
      const arrow = new RegularShape({
        points: 3,
        radius: 8,
        rotation: Math.atan2(toX - fromX, fromY - toY) + (isLater ? 0 : Math.PI),
        scale: [0.8, 1.2],
        fill: new Fill({ color: color }),
        stroke: new Stroke({ color: WHITE, width: 1.5 }),
      });
      const words = formatTime(timeMillis, {
        timeZone,
        style: Math.abs(timeMillis - nowMillis) < 216e5 && timeMillis % 36e5 ? 'clock' : 'dayHour',
      });
      const side = Math.abs(y1 - y0) > Math.abs(x1 - x0) / 2 ? 'right' : 'below';
      if (isClear(at, LABEL_PX) && isFree(at, LABEL_PX, 0))
        styles.push(
          label(forecast ? `${words}, forecast` : words, palette, {
            at,
            side,
            gapPx: 6,
            color: palette.storm,
            font: FONTS.bold,
          }),
        );
      styles.push(
        new Style({
          geometry: new Point([(from[0] + to[0]) / 2, (from[1] + to[1]) / 2]),
          image: arrow,
          zIndex: Z.track,
        }),
        new Style({
          geometry: new Point(at),
          image: isLater || forecast ? disc(4, WHITE, color) : disc(4.5, color, WHITE),
          zIndex: Z.line,
        }),
      );
      last = i;
    }
    return styles;
  });
}
