import Icon from 'ol/style/Icon.js';

/** The pixels that the winds' labels, cards and panel and the map's controls take up, as extents. */
export function takenBoxes(map, winds) {
  const shapes = winds.layerGroup.getLayers().item(1);
  const labels = shapes
    .getSource()
    .getFeatures()
    .flatMap((feature) =>
      shapes
        .getStyleFunction()(feature)
        .filter((style) => style.getImage() instanceof Icon)
        .map((style) => {
          const icon = style.getImage();
          const [x, y] = map.getPixelFromCoordinate(style.getGeometryFunction()(feature).getFirstCoordinate()) ?? [
            0, 0,
          ];
          const [[right, up], width, height] = [icon.getDisplacement(), icon.getWidth(), icon.getHeight()];
          return [
            x + right - width / 2,
            Math.min(y - 8, y - up - height / 2),
            x + right + width / 2,
            Math.max(y + 8, y - up + height / 2),
          ];
        }),
    );
  const marks = shapes
    .getSource()
    .getFeatures()
    .filter((feature) => feature.get('kind') === 'listed')
    .map((feature) => map.getPixelFromCoordinate(feature.getGeometry().getCoordinates()) ?? [0, 0])
    .map(([x, y]) => [x - 45, y - 28, x + 45, y + 32]);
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
  return [...labels, ...marks, ...covers].map((box) => box.map(Math.round));
}
