import { createResult, type Level, type Method, type Profile, type Result } from '@xvad/core';
import { hasWind, leastBy, RADIANS } from '@xvad/core/internal';
import { courseTo, travel } from '@xvad/pipeline/internal';
import type { Units } from '@xvad/products';
import { featureCollection, ringRadiusM, systemOf } from '@xvad/products/internal';
import type { Extent } from 'ol/extent.js';
import GeoJSON from 'ol/format/GeoJSON.js';
import LayerGroup from 'ol/layer/Group.js';
import ImageLayer from 'ol/layer/Image.js';
import Layer from 'ol/layer/Layer.js';
import VectorLayer from 'ol/layer/Vector.js';
import type { FrameState } from 'ol/Map.js';
import { getUserProjection, type ProjectionLike, transform } from 'ol/proj.js';
import ImageSource from 'ol/source/Image.js';
import VectorSource from 'ol/source/Vector.js';
import { type Selection, select } from '../selection.js';
import type { Picture } from '../work/picture.js';
import { drawColumn, frameColumn, layOutRows, type Placement, type Row } from './barb-column.js';
import { type Look, styleFeature } from './feature-styles.js';
import { warmFonts } from './fonts.js';

const LON_LAT = 'EPSG:4326';
const HIT_PX = 8;
const NORTH_STEP_M = 1000;
/** A center further off than this is left out of the extent, or the rings would be a dot. */
const MAX_FRAMED_M = 400_000;

/** What the group shows. Every field can be left out. */
export interface LayerDisplay {
  result?: Result;
  /** The volume nearest this time. By default the latest. */
  time?: string;
  /** Default `xvad`, or the one that the result has. */
  method?: Method;
  /** The level nearest this height is selected. By default the strongest wind. */
  heightM?: number;
  units?: Units;
  /** What the rings' colors show. Default `speed`. */
  colorBy?: 'speed' | 'rms';
  /** Of the column of barbs. Default `light`. */
  theme?: 'light' | 'dark';
  /** Pixels at the map's top, right, bottom and left that the column keeps out of. */
  padding?: number[];
}

function reachM({ levels }: Profile): number {
  return levels.filter(hasWind).reduce((most, { slantRangeM = 0 }) => Math.max(most, slantRangeM), 15_000);
}

function pictureSource({ size, pixels, extent }: Picture): ImageSource {
  const image = Object.assign(document.createElement('canvas'), { width: size, height: size });
  image.getContext('2d')?.putImageData(new ImageData(pixels, size), 0, 0);
  return new ImageSource({ projection: LON_LAT, loader: () => ({ image, extent }) });
}

/** One wind profile on an OpenLayers map: its rings, a column of barbs and its storm. It follows the view's projection. */
export class XvadLayerGroup extends LayerGroup {
  private display: LayerDisplay = {};
  private selection?: Selection;
  private rows: Row[] = [];
  private toLonLat?: (x: number, y: number) => number[];
  private picture?: Picture;
  private hasDrawnWinds = false;
  /** The projection of the last frame's features, and what they were made from. */
  private projection?: ProjectionLike;
  private drawn: unknown[] = [];
  private readonly look: Look = { colorBy: 'speed', system: systemOf(), radar: [], radarLabelY: 20, pixelsPerM: 0 };
  private readonly canvas = document.createElement('canvas');
  private readonly features = new VectorSource();
  private readonly underlay = new ImageLayer({ opacity: 0.65 });
  private readonly shapes = new VectorLayer({
    source: this.features,
    style: (feature) => styleFeature(feature, this.look),
    renderBuffer: 200,
  });
  private readonly column: Layer;

  constructor(display: LayerDisplay = {}) {
    super();
    // A class of its own keeps the layer above from drawing on this canvas.
    const holder = Object.assign(document.createElement('div'), { className: 'ol-layer xvad-barbs' });
    holder.style.position = 'absolute';
    holder.append(this.canvas);
    this.column = new Layer({
      render: (frame) => {
        this.renderFrame(frame);
        return holder;
      },
    });
    this.getLayers().extend([this.underlay, this.shapes, this.column]);
    this.show(display);
    setTimeout(warmFonts);
  }

  /** Changes the fields given, and keeps the rest. */
  show(changes: LayerDisplay): void {
    const display = { ...this.display, ...changes };
    const system = systemOf(display);
    this.selection = select(display);
    this.display = display;
    const stormIsSouth = Math.abs((this.selection?.profile.storm?.bearingDeg ?? 0) - 180) < 90;
    Object.assign(this.look, {
      heightM: this.selection?.level?.heightM,
      colorBy: display.colorBy,
      system,
      radarLabelY: stormIsSouth ? -19 : 20,
    });
    this.syncFeatures();
    this.shapes.changed();
    this.column.changed();
  }

  /** The level whose barb or ring is at a pixel of the map, such as a click's. */
  getLevelAt([x, y]: number[]): Level | undefined {
    const { selection, toLonLat } = this;
    if (!this.getVisible() || !selection || !toLonLat) return undefined;
    const row = this.rows.find(({ left, right, top, bottom }) => x >= left && x < right && y >= top && y < bottom);
    if (row) return row.level;
    const [longitude, latitude] = toLonLat(x, y);
    const { distanceM } = courseTo(selection.profile.site, { longitude, latitude });
    const missM = (level: Level): number => Math.abs(ringRadiusM(level) - distanceM);
    const nearest = leastBy(selection.profile.levels.filter(hasWind), missM);
    return nearest && missM(nearest) * this.look.pixelsPerM <= HIT_PX ? nearest : undefined;
  }

  /** The extent of the rings, and of the storm's center if it is near, for `view.fit`. */
  getWindExtent(viewProjection: ProjectionLike): Extent | undefined {
    const { profile } = this.selection ?? {};
    if (!profile) return undefined;
    const { bearingDeg = 0, distanceM = Infinity } = profile.storm ?? {};
    const courses = [0, 45, 90, 135, 180, 225, 270, 315].map((side) => ({
      bearingDeg: side,
      distanceM: reachM(profile),
    }));
    const corners = [...courses, ...(distanceM < MAX_FRAMED_M ? [{ bearingDeg, distanceM }] : [])].map((course) => {
      const { longitude, latitude } = travel(profile.site, course);
      return transform([longitude, latitude], LON_LAT, getUserProjection() ?? viewProjection);
    });
    const [xs, ys] = [0, 1].map((axis) => corners.map((corner) => corner[axis]));
    return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
  }

  /** @internal */
  showPicture(picture: Picture | undefined): void {
    if (picture === this.picture) return;
    this.picture = picture;
    this.underlay.setSource(picture ? pictureSource(picture) : null);
  }

  private syncFeatures(): void {
    const { projection, selection } = this;
    const { result, units } = this.display;
    const wanted = [selection?.profile, result?.tracks, units, projection];
    if (wanted.every((part, i) => part === this.drawn[i])) return;
    this.drawn = wanted;
    this.features.clear();
    if (!selection || !projection) return;
    const { profile } = selection;
    const collection = featureCollection(createResult([profile], result?.tracks), { units }, false);
    this.look.radar = transform([profile.site.longitude, profile.site.latitude], LON_LAT, projection);
    this.features.addFeatures(new GeoJSON().readFeatures(collection, { featureProjection: projection }));
  }

  /** Finds true north and the scale by projecting a short step, which holds for any projection and rotation. */
  private place(frame: FrameState, profile: Profile): Placement & { pixelsPerM: number } {
    const { projection, center } = frame.viewState;
    const [a, b, c, d, e, f] = frame.coordinateToPixelTransform;
    const world = projection.canWrapX() ? projection.getExtent()[2] - projection.getExtent()[0] : 0;
    const [radar, north] = [0, NORTH_STEP_M].map((distanceM) => {
      const { longitude, latitude } = travel(profile.site, { distanceM, bearingDeg: 0 });
      const [firstX, y] = transform([longitude, latitude], LON_LAT, projection);
      const x = firstX + (world && world * Math.round((center[0] - firstX) / world));
      return [a * x + c * y + e, b * x + d * y + f];
    });
    const [dx, dy] = [north[0] - radar[0], north[1] - radar[1]];
    const pixelsPerM = Math.hypot(dx, dy) / NORTH_STEP_M;
    const [top = 0, right = 0, bottom = 0, left = 0] = this.display.padding ?? [];
    const room = { top, left, right: frame.size[0] - right, bottom: frame.size[1] - bottom };
    return { radar, pixelsPerM, reachPx: pixelsPerM * reachM(profile), northDeg: Math.atan2(dx, -dy) / RADIANS, room };
  }

  private renderFrame(frame: FrameState): void {
    const { canvas, selection, look } = this;
    this.projection = getUserProjection() ?? frame.viewState.projection;
    const [a, b, c, d, e, f] = frame.pixelToCoordinateTransform;
    this.toLonLat = (x, y) => transform([a * x + c * y + e, b * x + d * y + f], frame.viewState.projection, LON_LAT);
    this.syncFeatures();
    canvas.style.opacity = String(frame.layerStatesArray[frame.layerIndex].opacity);
    this.rows = [];
    if (!selection) {
      frameColumn(canvas, [], frame.pixelRatio);
      return;
    }

    const placement = this.place(frame, selection.profile);
    if (!(Math.abs(Math.log(placement.pixelsPerM / look.pixelsPerM)) < 0.2) && placement.pixelsPerM > 0) {
      look.pixelsPerM = placement.pixelsPerM;
      this.shapes.changed();
    }
    const content = {
      profile: selection.profile,
      selected: selection.level,
      system: look.system,
      dark: this.display.theme === 'dark',
    };
    this.rows = layOutRows(content, placement);
    // The first frame with winds runs cold code, so the column waits for the next to keep the page responsive.
    const context = frameColumn(canvas, this.hasDrawnWinds ? this.rows : [], frame.pixelRatio);
    if (context) drawColumn(context, this.rows, content, placement.northDeg);
    frame.animate ||= !this.hasDrawnWinds;
    this.hasDrawnWinds = true;
  }
}
