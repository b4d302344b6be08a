import { contrastColor } from '@xvad/products';
import Style from 'ol/style/Style.js';
import { type Box, holds, INK } from './card.js';
import { FONTS } from './fonts.js';
import { type Look, WHITE, Z } from './look.js';

export const MARK_PX = 10;
const [DOT_PX, NAME_PX] = [5, 14];

const meet = (a: Box, b: Box): boolean => a.left < b.right && a.right > b.left && a.top < b.bottom && a.bottom > b.top;
const boxAt = (x: number, y: number, halfWidth: number, halfHeight: number): Box => ({
  left: x - halfWidth,
  right: x + halfWidth,
  top: y - halfHeight,
  bottom: y + halfHeight,
});

/** The chosen place and then the worst get a number and a name, as far as there is room. The rest are dots. */
export function placeMarksStyle({ marks, palette }: Look): Style[] {
  const order = [...marks.keys()].sort((a, b) => Number(marks[b].isChosen) - Number(marks[a].isChosen));
  const style = new Style({
    zIndex: Z.place,
    renderer(pixels, { context, pixelRatio }) {
      const points = (pixels as number[][]).map((pixel) => pixel.map((px) => px / pixelRatio));
      const taken: Box[] = [];
      const claim = (box: Box): boolean => !taken.some((other) => meet(box, other)) && taken.push(box) > 0;
      const view = { left: 0, top: 0, right: context.canvas.width / pixelRatio, bottom: context.canvas.height / pixelRatio };
      const shown = order.filter((i) => holds(view, points[i], MARK_PX, MARK_PX));
      const numbered = shown.filter((i) => claim(boxAt(points[i][0], points[i][1], MARK_PX, MARK_PX)));
      const disc = (i: number, radius: number, fillStyle: string): void => {
        context.beginPath();
        context.arc(points[i][0], points[i][1], radius, 0, 2 * Math.PI);
        Object.assign(context, { fillStyle }).fill();
      };
      context.save();
      context.scale(pixelRatio, pixelRatio);
      Object.assign(context, { textAlign: 'center', textBaseline: 'middle', lineJoin: 'round', lineWidth: 3, strokeStyle: palette.halo });
      for (const i of [...shown.filter((each) => !numbered.includes(each)), ...numbered.toReversed()]) {
        const { color, rank, isChosen } = marks[i];
        const radius = numbered.includes(i) ? MARK_PX : DOT_PX;
        disc(i, radius + (isChosen ? 5 : 1), INK);
        disc(i, radius + (isChosen ? 3 : 0), WHITE);
        if (isChosen) disc(i, radius, INK);
        disc(i, radius - 1.5, color);
        if (radius === MARK_PX)
          Object.assign(context, { font: FONTS.bold, fillStyle: contrastColor(color) }).fillText(rank, points[i][0], points[i][1] + 0.5, 15);
      }
      for (const i of numbered) {
        const [{ name, isChosen }, [x, y]] = [marks[i], points[i]];
        Object.assign(context, { font: isChosen ? FONTS.title : FONTS.bold, fillStyle: palette.ink });
        const [half, gap] = [context.measureText(name).width / 2, MARK_PX + NAME_PX / 2 + (isChosen ? 6 : 2)];
        const at = [y + gap, y - gap].find((each) => claim(boxAt(x, each, half, NAME_PX / 2)) || isChosen);
        if (at !== undefined) for (const paint of ['strokeText', 'fillText'] as const) context[paint](name, x, at);
      }
      context.restore();
    },
  });
  return [style];
}
