export { qgisStyle, streamProduct } from '@xvad/products';
