export { qgisStyle, streamProduct, toBriefing, toGeoTiff } from '@xvad/products';
