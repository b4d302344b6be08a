import { simulate } from '@xvad/core';

self.onmessage = ({ data: elapsedS }) => {
  const { volume } = simulate({ preset: 'eyewall', elapsedS });
  postMessage({ ...volume, reflectivity: volume.reflectivity.slice(0, 1) });
};
