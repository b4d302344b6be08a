// The peer: nexrad-level-2-data, decoding each file or folder of chunks. Prints how many cuts it found.
const { readdirSync, readFileSync, statSync } = require('node:fs');
const { Level2Radar } = require('nexrad-level-2-data');

for (const path of process.argv.slice(2)) {
  const files = statSync(path).isDirectory() ? readdirSync(path).map((name) => `${path}/${name}`) : [path];
  const bytes = Buffer.concat(files.map((file) => readFileSync(file)));
  console.log(new Level2Radar(bytes, { logger: false }).listElevations().length);
}
