import 'leaflet/dist/leaflet.css';
import * as L from 'leaflet';
import { analyze } from 'xvad/pipeline';
import { toGeoJson } from 'xvad/products';

const [picker, caption] = ['input', 'output'].map((tag) => document.querySelector(tag));
const map = L.map('map', { zoomSnap: 0.1 }).setView([28, -88], 5);
L.control.scale().addTo(map);

const winds = L.geoJSON(undefined, {
  filter: ({ properties }) => ['ring', 'barb', 'radar'].includes(properties.kind),
  style: ({ properties }) => ({ color: properties.color ?? '#222', weight: 2 }),
  pointToLayer: (_, position) => L.circleMarker(position, { radius: 4 }),
  onEachFeature({ properties: { kind, label, height_ft: feet, speed_kt: knots } }, layer) {
    if (kind === 'ring') return;
    // Leaflet would take a string for HTML, and a radar's name comes from the file.
    const text = document.createElement('span');
    text.textContent = kind === 'barb' ? `${feet.toLocaleString('en-US')} ft: ${Math.round(knots)} kt` : label;
    layer.bindTooltip(text, { permanent: true, direction: 'right', offset: [kind === 'barb' ? 16 : 4, 0] });
  },
}).addTo(map);

picker.addEventListener('change', async () => {
  try {
    const result = await analyze(picker.files);
    const newest = result.profiles.at(-1);
    winds.clearLayers().addData(toGeoJson({ ...result, profiles: [newest] }));
    map.fitBounds(winds.getBounds(), { padding: [30, 30], maxZoom: 11 });
    const what = `${newest.site.id}${newest.simulated ? ' (simulated)' : ''}, ${newest.time}`;
    caption.textContent = [`${what}: winds aloft, not at the ground.`, ...(result.skipped ?? [])].join(' ');
  } catch (error) {
    caption.textContent = error.message;
  }
});
