/** The pixels that the winds' labels, cards and panel and the map's controls take up, as extents. */
export function takenBoxes(map, winds) {
  const shapes = winds.layerGroup.getLayers().item(1);
  const labels = shapes
    .getSource()
    .getFeatures()
    .flatMap((feature) =>
      shapes
        .getStyleFunction()(feature)
        .filter((style) => style.getText())
        .map((style) => {
          const text = style.getText();
          const [x, y] = map.getPixelFromCoordinate(style.getGeometryFunction()(feature).getFirstCoordinate()) ?? [
            0, 0,
          ];
          const lines = text.getText().split('\n');
          const half = 4 * Math.max(...lines.map((line) => line.length));
          const [middleX, middleY] = [x + (text.getTextAlign() === 'left' ? half : 0), y + text.getOffsetY()];
          return [
            middleX - half,
            Math.min(y, middleY) - 8 * lines.length,
            middleX + half,
            Math.max(y, middleY) + 8 * lines.length,
          ];
        }),
    );
  const viewport = map.getViewport();
  const origin = viewport.getBoundingClientRect();
  const covers = [
    ...viewport.querySelectorAll('.xvad-key canvas, .xvad-barbs canvas, .ol-control, .ol-scale-line'),
    ...winds.shadowRoot.querySelectorAll('[part=panel]'),
  ]
    .map((element) => element.getBoundingClientRect())
    .map(({ left, top, right, bottom }) => [
      left - origin.left,
      top - origin.top,
      right - origin.left,
      bottom - origin.top,
    ]);
  return [...labels, ...covers].map((box) => box.map(Math.round));
}
