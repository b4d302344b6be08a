// How often physics shows that a scan's velocities are reversed, and how often it says so of a sound one.
import { readdirSync, statSync } from 'node:fs';
import { simulate } from '../../packages/core/dist/index.js';
import { reverseVelocities, signEvidence } from '../../packages/core/dist/internal.js';
import { readVolumes } from '../../packages/pipeline/dist/index.js';
import { sample, sourcesOf } from '../support/samples.js';
import { hardScenario } from './scenarios.js';

/** Past the storms that any constant was set on. */
const [FIRST_STORM, STORMS] = [90_000, 60];

async function* realVolumes() {
  for (const folder of ['level2', 'level3', 'cfradial', 'odim'])
    for (const name of readdirSync(sample(folder))) {
      const path = sample(`${folder}/${name}`);
      const isTwin = name.includes('KHTX_SUR') || (name === 'old' && statSync(path).isDirectory());
      if (!isTwin) yield* readVolumes(sourcesOf(path), { site: name.match(/^K[A-Z]{3}(?=\d)/)?.[0], onError() {} });
    }
}

function* simulatedVolumes(changes) {
  for (let i = 0; i < STORMS; i++)
    yield simulate(hardScenario(FIRST_STORM + i, { latitude: i % 3 ? 28 : -20, ...changes })).volume;
}

export async function signTable(publish) {
  const sets = {
    'Real, of every format': realVolumes(),
    'Simulated storms, 0 to 200 km off': simulatedVolumes(),
    'The same, lowest cut alone': (function* () {
      for (const volume of simulatedVolumes()) yield { ...volume, sweeps: volume.sweeps.slice(0, 1) };
    })(),
  };
  const rows = [];
  for (const [label, volumes] of Object.entries(sets)) {
    const counts = { all: 0, wronged: 0, rain: 0, storm: 0 };
    for await (const volume of volumes) {
      counts.all++;
      if (signEvidence(volume)) counts.wronged++;
      const evidence = signEvidence(reverseVelocities(volume));
      if (evidence) counts[/rain/.test(evidence) ? 'rain' : 'storm']++;
    }
    rows.push([label, ...Object.values(counts), counts.all - counts.rain - counts.storm]);
  }
  publish('sign', [
    ['Volumes', 'Count', 'Sound, but turned', 'Reversed: caught by the rain', 'By the storm', 'Missed'],
    ...rows,
  ]);
}
