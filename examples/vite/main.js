import 'ol/ol.css';
import 'xvad/layer';
import Graticule from 'ol/layer/Graticule.js';
import OlMap from 'ol/Map.js';
import View from 'ol/View.js';

const winds = document.querySelector('xvad-layer');
winds.map = new OlMap({ target: 'map', layers: [new Graticule()], view: new View({ center: [0, 0], zoom: 2 }) });
winds.addEventListener('xvad-change', ({ detail }) => console.log(detail.headline));
