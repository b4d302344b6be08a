import { join } from 'node:path';
import { type Simulation, type SimulationOptions, simulate, travel } from '@xvad/core';
import { writeVolume } from '@xvad/level2';
import { unitSystem } from '@xvad/products';
import { type Arguments, type Command, usageError } from '../command.js';
import { checkWritable, isFolder, makeFolder, writeAtomically, writeOutput } from '../files.js';
import { report } from '../report.js';

const MAX_COUNT = 1000;
const TRACK_FILE = 'simulated-track.geojson';

function readScenario(args: Arguments): SimulationOptions {
  const speed = (name: string): number | undefined => args.option(name, 'speed');
  return {
    preset: args.choice('preset', ['katrina', 'rita', 'eyewall']),
    vcp: args.number('vcp') as SimulationOptions['vcp'],
    distanceM: args.option('distance', 'distance'),
    bearingDeg: args.number('bearing'),
    vortex: args.choice('vortex', ['holland', 'rankine']),
    maxWindMs: speed('max-wind'),
    maxWindRadiusM: args.option('max-wind-radius', 'distance'),
    tilt: args.number('tilt'),
    tiltBearingDeg: args.number('tilt-bearing'),
    eyewallSlope: args.number('eyewall-slope'),
    waveShare: args.number('wave-share'),
    eddyMs: speed('eddies'),
    dryEyeShare: args.number('dry-eye-share'),
    secondEyewallMs: speed('second-eyewall'),
    secondEyewallRadii: args.number('second-eyewall-radii'),
    seed: args.number('seed'),
    noiseMs: speed('noise'),
    outlierShare: args.number('outlier-share'),
    clutterShare: args.number('clutter-share'),
    rainbandGapShare: args.number('rainband-gap-share'),
    aliased: !args.has('no-alias'),
  };
}

function fileName({ volume: { site, time } }: Simulation): string {
  return `${site.id}${time.replace(/[-:Z]/g, '').replace('T', '_')}_V06.gz`;
}

function centerFeature({ volume, center }: Simulation): unknown {
  const { longitude, latitude } = travel(volume.site, center);
  const properties = {
    time: volume.time,
    storm_name: 'Simulated storm',
    simulated: true,
    max_wind_radius_nmi: center.maxWindRadiusM / unitSystem({ units: 'kt' }).distance.size,
  };
  const coordinates = [longitude, latitude].map((degrees) => Number(degrees.toFixed(5)));
  return { type: 'Feature', geometry: { type: 'Point', coordinates }, properties };
}

export const command: Command = {
  usage: 'xvad simulate [options]',
  description: `Writes Level II files of a simulated hurricane. They carry the site XSIM, and every product labels them.
A folder also gets the storm’s true track, as ${TRACK_FILE}.`,
  flags: {
    Options: {
      preset: { value: 'NAME', help: 'katrina (default) or rita, the paper’s geometries; or eyewall, on the radar' },
      output: { value: 'PATH', short: 'o', help: 'a file, a folder, or - (default: the current folder)' },
      count: { value: 'N', help: 'volumes to write, the last at the preset’s time (default 1)' },
      interval: { value: 'MINUTES', help: 'time between them (default 10)' },
      seed: { value: 'N', help: 'seed of the noise (default 1)' },
      vcp: { value: 'N', help: 'scan pattern: 21, 121 or 212 (default 121; for eyewall, 21)' },
    },
    'Changes to the preset': {
      distance: { value: 'DISTANCE', help: 'from the radar to the center, such as 100km' },
      bearing: { value: 'DEGREES', help: 'from the radar to the center' },
      vortex: { value: 'NAME', help: 'holland or rankine' },
      'max-wind': { value: 'SPEED', help: 'peak rotation, such as 110kt' },
      'max-wind-radius': { value: 'DISTANCE', help: 'radius of maximum wind' },
      tilt: { value: 'N', help: 'km that the center leans for each km of height' },
      'tilt-bearing': { value: 'DEGREES', help: 'where it leans toward (default 90)' },
      'eyewall-slope': { value: 'N', help: 'km that the eyewall widens for each km of height' },
      'wave-share': { value: 'SHARE', help: 'wavenumbers 1 to 3 in both wind components, such as 0.08' },
      eddies: { value: 'SPEED', help: 'RMS speed of eddies 6 to 40 km across' },
      'dry-eye-share': {
        value: 'SHARE',
        help: 'of the radius of maximum wind, with no echo (default 0.4; for eyewall, 0.55)',
      },
      'second-eyewall': { value: 'SPEED', help: 'rotation added by a second eyewall' },
      'second-eyewall-radii': { value: 'N', help: 'its radius, in radii of maximum wind (default 2.5)' },
      noise: { value: 'SPEED', help: 'standard deviation of the noise, such as 1.5m/s' },
      'outlier-share': { value: 'SHARE', help: 'gates with a random velocity, from 0 to 1' },
      'clutter-share': { value: 'SHARE', help: 'low gates that read as ground clutter' },
      'rainband-gap-share': { value: 'SHARE', help: 'area with no echo between the rainbands' },
      'no-alias': { help: 'do not fold velocities' },
    },
  },
  examples: [
    'xvad simulate --preset katrina -o katrina.gz',
    'xvad simulate --preset rita --count 12 -o rita/',
    'xvad simulate --distance 100nmi -o - | xvad profile -',
  ],
  async run(args) {
    if (args.positionals.length > 0)
      throw usageError(`simulate takes only options, such as --preset ${args.positionals[0]}`);
    const scenario = readScenario(args);
    const count = Math.floor(args.number('count', 1, MAX_COUNT) ?? 1);
    const intervalMinutes = args.number('interval', 1, 1440) ?? 10;
    const output = args.text('output') ?? '.';
    if (count === 1 && !isFolder(output) && !/[\\/]$/.test(output)) {
      checkWritable(output);
      writeOutput(output, writeVolume(simulate(scenario).volume));
      return 0;
    }
    if (output === '-') throw usageError('several volumes need a folder; name one with -o');
    const centers: unknown[] = [];
    for (let i = 1 - count; i <= 0; i++) {
      const simulation = simulate({ ...scenario, elapsedS: 60 * intervalMinutes * i });
      const path = join(output, fileName(simulation));
      makeFolder(output);
      writeAtomically(path, writeVolume(simulation.volume));
      report(`wrote simulated volume ${path}`);
      centers.push(centerFeature(simulation));
    }
    writeAtomically(
      join(output, TRACK_FILE),
      `${JSON.stringify({ type: 'FeatureCollection', features: centers }, null, 2)}\n`,
    );
    return 0;
  },
};
