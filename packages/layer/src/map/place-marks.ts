import { contrastColor } from '@xvad/products';
import Style from 'ol/style/Style.js';
import { type Box, INK, type Palette } from './card.js';
import { FONTS } from './fonts.js';
import { type PlaceMark, WHITE, Z } from './look.js';

export const MARK_PX = 10;
const [DOT_PX, NAME_PX, LETTER_PX] = [5, 14, 7.5];

/** How each mark is drawn at one scale, and the room that they take. */
export interface MarkLayout {
  /** `nameAt` is the name's offset down the screen. */
  looks: { isNumbered: boolean; nameAt?: number }[];
  taken: Box[];
}

export function boxAt([x, y]: number[], halfWidth: number, halfHeight: number): Box {
  return { left: x - halfWidth, right: x + halfWidth, top: y - halfHeight, bottom: y + halfHeight };
}

export function meet(a: Box, b: Box): boolean {
  return a.left < b.right && a.right > b.left && a.top < b.bottom && a.bottom > b.top;
}

/** The chosen place and then the worst get a number and a name, as far as there is room. The rest are dots. */
export function layOutMarks(marks: readonly PlaceMark[], pixels: readonly number[][]): MarkLayout {
  const order = [...marks.keys()].sort((a, b) => Number(marks[b].isChosen) - Number(marks[a].isChosen));
  const layout: MarkLayout = { looks: [], taken: [] };
  const claim = (box: Box): boolean => !layout.taken.some((other) => meet(box, other)) && layout.taken.push(box) > 0;
  for (const i of order) layout.looks[i] = { isNumbered: claim(boxAt(pixels[i], MARK_PX, MARK_PX)) };
  for (const i of order.filter((each) => layout.looks[each].isNumbered)) {
    const [{ name, isChosen }, [x, y]] = [marks[i], pixels[i]];
    const gap = MARK_PX + NAME_PX / 2 + (isChosen ? 6 : 2);
    const isFree = (by: number): boolean => claim(boxAt([x, y + by], (LETTER_PX * name.length) / 2, NAME_PX / 2));
    layout.looks[i].nameAt = [gap, -gap].find(isFree) ?? (isChosen ? gap : undefined);
  }
  return layout;
}

export function placeMarkStyle(
  mark: PlaceMark,
  { isNumbered, nameAt }: MarkLayout['looks'][number],
  palette: Palette,
): Style[] {
  const { color, rank, name, isChosen } = mark;
  const radius = isNumbered ? MARK_PX : DOT_PX;
  const rings: [number, string][] = isChosen
    ? [
        [5, INK],
        [3, WHITE],
        [0, INK],
      ]
    : [
        [1, INK],
        [0, WHITE],
      ];
  const style = new Style({
    zIndex: Z.place + Number(isNumbered) + Number(isChosen),
    renderer(pixel, { context, pixelRatio }) {
      context.save();
      context.translate(...(pixel as [number, number]));
      context.scale(pixelRatio, pixelRatio);
      for (const [more, fillStyle] of [...rings, [-1.5, color] as const]) {
        context.beginPath();
        context.arc(0, 0, radius + more, 0, 2 * Math.PI);
        Object.assign(context, { fillStyle }).fill();
      }
      Object.assign(context, {
        textAlign: 'center',
        textBaseline: 'middle',
        font: FONTS.bold,
        fillStyle: contrastColor(color),
      });
      if (isNumbered) context.fillText(rank, 0, 0.5, 15);
      if (nameAt !== undefined) {
        Object.assign(context, { fillStyle: palette.ink, strokeStyle: palette.halo, lineWidth: 3, lineJoin: 'round' });
        for (const paint of ['strokeText', 'fillText'] as const) context[paint](name, 0, nameAt);
      }
      context.restore();
    },
  });
  return [style];
}
