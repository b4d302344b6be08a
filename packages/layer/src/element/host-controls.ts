import type { Box } from '../map/card.js';

/** The host's own controls on the map, in pixels from the area's corner. */
export function controlBoxes(viewport: Element, area: DOMRect): Box[] {
  const controls = viewport.querySelectorAll('.ol-control, .ol-scale-line, .ol-scale-bar, .ol-mouse-position');
  return [...controls]
    .filter((control) => getComputedStyle(control).visibility !== 'hidden')
    .map((control) => control.getBoundingClientRect())
    .filter(({ width, height }) => width > 0 && height > 0 && height < area.height / 2)
    .map(({ left, top, right, bottom }) => ({
      left: left - area.left,
      top: top - area.top,
      right: right - area.left,
      bottom: bottom - area.top,
    }));
}

/** How far the controls between `left` and `right` reach in from the top and from the bottom. */
export function clearance(boxes: readonly Box[], left: number, right: number, height: number): [number, number] {
  const within = boxes.filter((box) => box.right > left && box.left < right);
  const isHigh = ({ top, bottom }: Box): boolean => top + bottom < height;
  return [
    Math.max(0, ...within.filter(isHigh).map(({ bottom }) => bottom)),
    Math.max(0, ...within.filter((box) => !isHigh(box)).map(({ top }) => height - top)),
  ];
}
