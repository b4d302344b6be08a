import { type Net, NODE_SIZE, SPOKES } from './field.js';

/** Interpolates the nodes' numbers at a point, into `node`. False if it lies outside the net. */
export function sampleNodes(net: Net, nodes: Float32Array, x: number, y: number, node: Float64Array): boolean {
  const { radiiKm } = net;
  const [dx, dy] = [x - net.x, y - net.y];
  const km = Math.max(Math.sqrt(dx * dx + dy * dy), radiiKm[0]);
  let circle = 0;
  while (radiiKm[circle + 1] < km) circle++;
  if (circle + 1 === radiiKm.length) return false;
  const outward = (km - radiiKm[circle]) / (radiiKm[circle + 1] - radiiKm[circle]);
  const spokes = SPOKES * (Math.atan2(dy, dx) / (2 * Math.PI) + 1);
  const onward = spokes % 1;
  const first = (circle * SPOKES + (Math.floor(spokes) % SPOKES)) * NODE_SIZE;
  const second = (circle * SPOKES + ((Math.floor(spokes) + 1) % SPOKES)) * NODE_SIZE;
  for (let i = 0, next = SPOKES * NODE_SIZE; i < NODE_SIZE; i++, next++) {
    const inner = nodes[first + i] + onward * (nodes[second + i] - nodes[first + i]);
    const outer = nodes[first + next] + onward * (nodes[second + next] - nodes[first + next]);
    node[i] = inner + outward * (outer - inner);
  }
  return true;
}
