import 'ol/ol.css';
import './style.css';
import '@xvad/layer';
import OlMap from 'ol/Map.js';
import { fromLonLat } from 'ol/proj.js';
import View from 'ol/View.js';
import { coastline } from './coastline.js';

const winds = document.querySelector('xvad-layer');
const [picker, welcome] = ['files', 'welcome'].map((id) => document.getElementById(id));
winds.map = new OlMap({
  target: 'map',
  layers: coastline(),
  view: new View({ center: fromLonLat([-84, 28]), zoom: 5, maxZoom: 13 }),
});

// The coast goes over the radar picture, which is the group's first layer, and under the winds.
for (const layer of winds.layerGroup.getLayers().getArray().slice(1)) layer.setZIndex(2);

/** Radar files are binary, tars say "ustar" and saved results have "profiles". Any other text is taken for a track. */
async function isTrack(file) {
  const head = await file.slice(0, 400).text();
  const plain = head.replace(/^\ufffd\ufffd/, '').replaceAll('\0', '');
  return plain.length > 0 && !/^(AR2V|ARCHIVE2|BZh)|\dustar|"profiles"/.test(plain) && !/[^\P{Cc}\s]/u.test(plain);
}

async function open(files) {
  const tracks = await Promise.all(files.map(isTrack));
  const volumes = files.filter((_, i) => !tracks[i]);
  // The storm that came with the served volumes is not that of new ones.
  if (volumes.length > 0 && winds.src === settings.src && settings.src?.length) {
    Object.assign(winds, { track: undefined, center: undefined, storm: undefined });
  }
  if (volumes.length > 0)
    Object.assign(winds, { src: volumes, time: undefined, live: false, from: undefined, to: undefined });
  if (tracks.includes(true))
    Object.assign(winds, { track: files[tracks.indexOf(true)], center: undefined, storm: undefined });
}

document.getElementById('open').addEventListener('click', () => picker.click());
picker.addEventListener('change', () => open([...picker.files]));
for (const type of ['dragover', 'dragleave', 'drop']) {
  addEventListener(type, (event) => {
    event.preventDefault();
    document.body.classList.toggle('dropping', type === 'dragover');
    if (type === 'drop') void open([...event.dataTransfer.files]);
  });
}
winds.addEventListener('xvad-progress', () => {
  welcome.hidden = true;
});

// "xvad view" describes its inputs here. Served any other way, the viewer starts empty.
const settings = await fetch('settings.json')
  .then((response) => response.json())
  .catch(() => ({}));
Object.assign(winds, settings);
welcome.hidden = Boolean(settings.src?.length || settings.site);
