import { readFileSync } from 'node:fs';
import { readResult } from '@xvad/core';
import { expect, it } from 'vitest';
import { describeWith } from '../support/needs.ts';
import { fuzzOnce, fuzzTargets } from './fuzz.js';

describeWith(['bzip2', 'compress', 'tar'], 'mutated input', () => {
  it('gives a result or one of our own errors', async () => {
    const outcomes = new Set();
    for (const [name, target] of Object.entries(fuzzTargets())) {
      for (let seed = 0; seed < 40; seed++)
        outcomes.add(await fuzzOnce(target, seed).catch((error) => `${name}, ${error.message}`));
    }
    expect([...outcomes].sort()).toEqual(['refused', 'result']);
  });
});

it('a saved result with a number too large to save again is refused', () => {
  const saved = readFileSync('test/fixtures/result-v1.json', 'utf8');
  expect(() => readResult(saved.replace('"version": 1', '"version": 1, "note": 1e999'))).toThrow(/"note" is too large/);
});
