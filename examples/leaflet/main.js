import 'leaflet/dist/leaflet.css';
import * as L from 'leaflet';
import { Analysis } from 'xvad/pipeline';
import { contrastColor, describeWind, legendOf, selectWind, toMapFeatures } from 'xvad/products';

/** 3,000 ft. */
const HEIGHT_M = 914.4;

const byId = (id) => document.getElementById(id);
const [slider, progress] = [byId('time'), document.querySelector('progress')];
const map = L.map('map', { zoomSnap: 0.1 }).setView([28, -88], 5);
L.control.scale().addTo(map);

// It reads the files on workers, follows the storm through them, and holds it.
const analysis = new Analysis({ heights: [HEIGHT_M] });
/** With no time the latest scan is shown, and with no place the radar. */
const choice = { time: undefined, place: undefined, heightM: HEIGHT_M };
let times = [];
let turn = 0;
let wantsFit = false;

/** Leaflet would take a string for HTML, and names come from files. */
function textNode(textContent, style = {}) {
  const node = Object.assign(document.createElement('span'), { textContent });
  Object.assign(node.style, style);
  return node;
}

// The areas lie within each other, so they are opaque in a pane that is not. Each then has the legend's color.
map.createPane('areas').style.opacity = 0.65;
map.getPane('areas').style.zIndex = 350;
const areaLayer = L.geoJSON(undefined, {
  pane: 'areas',
  interactive: false,
  filter: ({ properties }) => ['area', 'unknown'].includes(properties.kind),
  style: ({ properties }) => ({
    stroke: false,
    fillColor: properties.color,
    fillOpacity: properties.kind === 'area' ? 1 : 0.3,
  }),
}).addTo(map);

const markLayer = L.geoJSON(undefined, {
  interactive: false,
  filter: ({ properties }) => ['radar', 'place', 'center', 'eyewall'].includes(properties.kind),
  style: ({ properties }) =>
    properties.kind === 'eyewall'
      ? { color: properties.color, dashArray: '8 6' }
      : { color: '#fff', weight: 2, fillColor: properties.color ?? '#222', fillOpacity: 1 },
  pointToLayer: ({ properties }, position) =>
    L.circleMarker(position, { radius: 7, interactive: false }).bindTooltip(textNode(properties.label), {
      permanent: true,
      direction: properties.kind === 'place' ? 'top' : 'bottom',
    }),
}).addTo(map);

function showLegend() {
  const { title, classes } = legendOf('areas');
  const swatches = classes.map(({ label, color, hatched }) =>
    textNode(label, hatched ? { background: `${color}33` } : { background: color, color: contrastColor(color) }),
  );
  byId('legend').replaceChildren(`${title} `, ...swatches);
}

function showWords(selection) {
  const { caption, height, time, wind, trend, disclaimer } = describeWind(selection);
  byId('caption').textContent = `${caption}${selection.profile.simulated ? ' (simulated)' : ''}`;
  byId('words').textContent = `${height} aloft, ${time}. ${wind} ${trend.words} Click the map for any other place.`;
  byId('disclaimer').textContent = disclaimer;
  slider.ariaValueText = time;
}

async function draw() {
  // A place's wind comes from the storm that the analysis holds, so a click reads nothing again.
  const selection = selectWind(analysis.resultAt(choice.place ? [choice.place] : []), choice);
  if (!selection) return;
  times = selection.times;
  Object.assign(slider, { max: times.length - 1, disabled: times.length < 2 });
  slider.value = times.indexOf(selection.time);
  showWords(selection);
  markLayer.clearLayers().addData(toMapFeatures(selection));
  if (wantsFit) map.fitBounds(markLayer.getBounds().pad(0.6), { maxZoom: 9, animate: false });
  wantsFit = false;

  // The areas are drawn on a worker, and the slider may have moved on by then.
  const mine = ++turn;
  const areas = await analysis.scanOf(selection.profile).areas(HEIGHT_M);
  if (mine === turn) areaLayer.clearLayers().addData(toMapFeatures(selection, { areas }));
}

function redraw() {
  draw().catch(({ message }) => byId('problems').replaceChildren(message));
}

analysis.on('change', redraw);
analysis.on('progress', ({ share }) => Object.assign(progress, { hidden: false, value: share }));
analysis.on('idle', () => {
  progress.hidden = true;
  byId('problems').textContent = analysis.errors.map(({ message }) => message).join(' ');
});

// Files can come at any time, and in any order.
byId('files').addEventListener('change', ({ target }) => {
  wantsFit = !analysis.result;
  void analysis.add(target.files);
});
slider.addEventListener('input', () => {
  choice.time = slider.valueAsNumber < times.length - 1 ? times[slider.valueAsNumber] : undefined;
  redraw();
});
map.on('click', ({ latlng }) => {
  const { lat: latitude, lng: longitude } = latlng.wrap();
  choice.place = { latitude, longitude };
  redraw();
});
showLegend();
