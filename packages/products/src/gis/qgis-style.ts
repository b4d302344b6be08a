import { KNOT_MS } from '@xvad/core/internal';
import { barbMarkup, barbOf, centeredBarbPath, MAX_BARB_KT } from '../barb.js';
import {
  AREA_COLORS,
  channelsOf,
  classesOf,
  contrastColor,
  EYEWALL_COLOR,
  FORECAST_COLOR,
  INK,
  SPEED_COLORS,
  STORM_COLOR,
  UNKNOWN_COLOR,
} from '../colors.js';
import { type Content, element, type Markup, NEWLINE, render, tag } from '../markup.js';
import { UNIT_SYSTEMS } from '../units.js';

/** By its color, since a file with no forecast has no column for one. */
const IS_FORECAST = `("color" = '${FORECAST_COLOR}')`;

const ROW_MM = 9;
const STAFF_MM = 9;
/** Columns at neighboring places would bury each other, so from afar each place has only its strongest wind. */
const IS_ZOOMED_OUT = '@map_scale > 250000';
const IS_DRAWN = `"kind" = 'wind' AND ("quantity" != 'at-place' OR attribute('featured') OR NOT ${IS_ZOOMED_OUT})`;
type Options = Record<string, string | number>;
type SymbolType = 'marker' | 'line' | 'fill';

function optionMap(name: string | undefined, entries: Content): Markup {
  return element('Option', { type: 'Map', name }, entries);
}

function option(name: string, value: string | number, type = 'QString'): Markup {
  return element('Option', { type, name, value: String(value) });
}

/** `expressions` override options feature by feature. */
function layer(type: string, options: Options, expressions: Options = {}, subSymbol?: Markup): Markup {
  const overrides = Object.entries(expressions).map(([name, expression]) =>
    optionMap(name, [option('active', 'true', 'bool'), option('expression', expression), option('type', 3, 'int')]),
  );
  return element(
    'layer',
    { class: type, enabled: 1 },
    optionMap(
      undefined,
      Object.entries(options).map(([name, value]) => option(name, value)),
    ),
    tag(
      'data_defined_properties',
      optionMap(undefined, [optionMap('properties', overrides), option('type', 'collection')]),
    ),
    subSymbol,
  );
}

function symbol(type: SymbolType, name: string, layers: Content): Markup {
  return element('symbol', { type, name, alpha: 1, clip_to_extent: 1 }, layers);
}

/** Draws `layers` at a wind's place in the column: first to the anchor on the map, then on by millimeters. */
function inColumn(layers: Content): Markup {
  const move = (geometryModifier: string, units: string, inner: Content): Markup =>
    layer(
      'GeometryGenerator',
      { SymbolType: 'Marker', geometryModifier, units },
      {},
      symbol('marker', '@moved', inner),
    );
  const toSlot = move(
    `translate($geometry, "slot_x" * ${ROW_MM}, -if(attribute('featured') AND ${IS_ZOOMED_OUT}, 0.7, "slot_y") * ${ROW_MM})`,
    'MM',
    layers,
  );
  return move('make_point("anchor_longitude", "anchor_latitude")', 'MapUnit', toSlot);
}

/** A north wind, which QGIS then turns. The picture is in the style itself, so there is no file to lose. */
function barbPicture(kt: number, southern: boolean, color: string): string {
  const path = centeredBarbPath(barbOf({ speedMs: kt * KNOT_MS, directionDeg: 0 }, southern), 120, 120, 100);
  const layers = [barbMarkup(path, contrastColor(color), 7), barbMarkup(path, color, 5.5)];
  return `base64:${btoa(render(element('svg', { xmlns: 'http://www.w3.org/2000/svg', viewBox: '0 0 240 240' }, layers)))}`;
}

/** Text centered `aboveMm` over the point, or starting `rightMm` beside it. QGIS can only center such text. */
function label({ rightMm = 0, aboveMm = 0 }, color = INK): Markup[] {
  const offset = `array(${rightMm ? `${rightMm} + 0.78 * length("label")` : 0}, ${-aboveMm})`;
  const halo = { color: '#ffffff', outline_color: '#ffffff', outline_width: 0.8, joinstyle: 'round' };
  return [halo, { color, outline_width: 0 }].map((paint) =>
    layer('FontMarker', { font: 'Sans Serif', chr: ' ', size: 2.8, ...paint }, { char: '"label"', offset }),
  );
}

function dot(name: string, size: number, color: string, outline = '#ffffff'): Markup {
  return layer('SimpleMarker', { name, size, color, outline_color: outline, outline_width: 0.3 });
}

function line(color: string, width: number, style = 'solid'): Markup {
  return layer('SimpleLine', { line_color: color, line_width: width, line_style: style, capstyle: 'round' });
}

interface Rule {
  name: string;
  filter: string;
  type: SymbolType;
  layers: Content;
  off?: boolean;
}

function fill(color: string, alpha: number, style = 'solid'): Markup {
  return layer('SimpleFill', {
    color: `${channelsOf(color)},${alpha}`,
    style,
    outline_color: color,
    outline_width: 0.3,
  });
}

function kind(name: string): string {
  return `"kind" = '${name}'`;
}

/** A barb for each feature's speed, from `lowKt` up in `count` steps of 5 kt. */
function barbLayer(lowKt: number, count: number, color: string, latitude: string, staffMm: number): Markup {
  const pick = (southern: boolean): string => {
    const pictures = Array.from({ length: count }, (_, step) => `'${barbPicture(lowKt + 5 * step, southern, color)}'`);
    return `array_get(array(${pictures}), min(round(("speed_kt" - ${lowKt}) / 5), ${count - 1}))`;
  };
  const expressions = { name: `if(${latitude} < 0, ${pick(true)}, ${pick(false)})`, angle: '"direction_deg"' };
  return layer('SvgMarker', { name: barbPicture(Math.max(lowKt, 10), false, color), size: 2.4 * staffMm }, expressions);
}

function labelAt(placement: 'FirstVertex' | 'LastVertex', text: Markup[]): Markup {
  return layer(
    'MarkerLine',
    { placement: placement.toLowerCase(), placements: placement, rotate: 0 },
    {},
    symbol('marker', '@label', text),
  );
}

/** The swath is a bold outline and a faint fill, so that a scan's own areas can be read over it. */
function swathRules(): Rule[] {
  return [
    ...AREA_COLORS.map(
      ({ fromKt, color }): Rule => ({
        name: `Strongest so far, estimated aloft: ${fromKt} kt or more`,
        filter: `${kind('swath')} AND "from_kt" = ${fromKt}`,
        type: 'fill',
        layers: [fill(color, 45), line(color, 0.9)],
      }),
    ),
    {
      name: 'Strongest so far is not known',
      filter: kind('swath_unknown'),
      type: 'fill',
      layers: fill(UNKNOWN_COLOR, 150, 'f_diagonal'),
    },
  ];
}

function stormRules(): Rule[] {
  return [
    {
      name: 'No estimate aloft, here or further out',
      filter: kind('unknown'),
      type: 'fill',
      layers: fill(UNKNOWN_COLOR, 150, 'b_diagonal'),
    },
    ...AREA_COLORS.map(
      ({ fromKt, color }): Rule => ({
        name: `Estimated aloft: ${fromKt} kt or more`,
        filter: `${kind('area')} AND "from_kt" = ${fromKt}`,
        type: 'fill',
        layers: fill(color, 60),
      }),
    ),
    {
      name: 'Barbs, estimated aloft',
      filter: kind('area_barb'),
      type: 'marker',
      layers: barbLayer(0, 41, '#4a5460', '$y', 0.6 * STAFF_MM),
    },
    {
      name: 'Center’s path, estimated aloft',
      filter: kind('center_path'),
      type: 'line',
      layers: line(EYEWALL_COLOR, 0.5),
    },
    {
      name: 'Eyewall, estimated aloft',
      filter: `${kind('eyewall')} AND "featured"`,
      type: 'line',
      layers: [line(INK, 1), line(EYEWALL_COLOR, 0.6), labelAt('FirstVertex', label({ aboveMm: 3 }))],
    },
    {
      name: 'Place',
      filter: kind('place'),
      type: 'marker',
      layers: [dot('square', 2.4, INK), label({ aboveMm: -3.5 })],
    },
  ];
}

function rules(): Rule[] {
  const legend = classesOf(SPEED_COLORS, UNIT_SYSTEMS.kt.speed);
  const barbs = SPEED_COLORS.map(({ fromKt, color }, i): Rule => {
    const lowKt = 5 * Math.floor(fromKt / 5);
    const count = Math.ceil(((SPEED_COLORS[i + 1]?.fromKt ?? MAX_BARB_KT) - lowKt) / 5) + 1;
    const barb = barbLayer(lowKt, count, color, '"anchor_latitude"', STAFF_MM);
    return {
      name: `Wind, ${legend[i].label} kt`,
      filter: `${IS_DRAWN} AND "color" = '${color}'`,
      type: 'marker',
      layers: inColumn(barb),
    };
  });
  const rings = legend.map(({ label: range, color }): Rule => {
    return {
      name: `Ring, ${range} kt`,
      filter: `"kind" = 'ring' AND "color" = '${color}'`,
      type: 'line',
      layers: line(color, 0.35),
    };
  });
  const atEnd = labelAt('LastVertex', label({ rightMm: 3, aboveMm: -4 }, STORM_COLOR));
  return [
    ...swathRules(),
    ...stormRules(),
    ...rings,
    { name: 'Track', filter: `${kind('track')} AND NOT ${IS_FORECAST}`, type: 'line', layers: line(STORM_COLOR, 0.7) },
    {
      name: 'Forecast track',
      filter: `${kind('track')} AND ${IS_FORECAST}`,
      type: 'line',
      layers: line(STORM_COLOR, 0.7, 'dot'),
    },
    {
      name: 'Line to the center',
      filter: kind('bearing'),
      type: 'line',
      layers: [line(STORM_COLOR, 0.35, 'dash'), atEnd],
    },
    { name: 'Barbs as lines', filter: kind('barb'), type: 'line', layers: line(INK, 0.3), off: true },
    { name: 'Peak toward the radar', filter: `"peak" = 'inbound'`, type: 'marker', layers: dot('circle', 1.6, INK) },
    {
      name: 'Peak away from the radar',
      filter: `"peak" = 'outbound'`,
      type: 'marker',
      layers: dot('circle', 1.6, '#ffffff', INK),
    },
    ...barbs,
    {
      name: 'Wind labels',
      filter: `${IS_DRAWN} AND "slot_y" IS NOT NULL`,
      type: 'marker',
      layers: inColumn(label({ rightMm: 0.7 * STAFF_MM })),
    },
    {
      name: 'Radar',
      filter: kind('radar'),
      type: 'marker',
      layers: [dot('triangle', 3.5, INK), label({ aboveMm: 4.5 })],
    },
    {
      name: 'Storm center',
      filter: kind('center'),
      type: 'marker',
      layers: [dot('circle', 4, STORM_COLOR), label({ rightMm: 3 }, STORM_COLOR)],
    },
  ];
}

/**
 * A QGIS style (`.qml`) for our GeoJSON. QGIS opens the file as layers of points, lines and polygons, and gives each
 * the style of the same name, so this names no geometry type and has rules for each.
 */
export function qgisStyle(): string {
  const all = rules();
  const ruleElements = all.map(({ name, filter, off }, i) => [
    element('rule', { key: `xvad-${i}`, label: name, filter, symbol: i, checkstate: off ? 0 : undefined }),
    NEWLINE,
  ]);
  const symbols = all.map(({ type, layers }, i) => [symbol(type, String(i), layers), NEWLINE]);
  const startAndEndFields = 2;
  const style = element(
    'qgis',
    { version: '3.22.0', styleCategories: 'Symbology|Temporal' },
    element('temporal', {
      enabled: 1,
      mode: startAndEndFields,
      startField: 'time',
      endField: 'time_end',
      limitMode: 0,
    }),
    element(
      'renderer-v2',
      { type: 'RuleRenderer' },
      element('rules', { key: 'xvad' }, NEWLINE, ruleElements),
      tag('symbols', symbols),
    ),
  );
  return `<!DOCTYPE qgis>\n${render(style)}\n`;
}
