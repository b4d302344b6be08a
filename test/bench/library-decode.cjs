// The peer: nexrad-level-2-data, decoding a file or a folder of chunks. Prints how many cuts it found.
const { readdirSync, readFileSync, statSync } = require('node:fs');
const { Level2Radar } = require('nexrad-level-2-data');

const path = process.argv[2];
const files = statSync(path).isDirectory() ? readdirSync(path).map((name) => `${path}/${name}`) : [path];
console.log(
  new Level2Radar(Buffer.concat(files.map((file) => readFileSync(file))), { logger: false }).listElevations().length,
);
