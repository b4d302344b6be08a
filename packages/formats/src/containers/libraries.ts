import type { Libraries } from '../format.js';

export const INSTALLED_LIBRARIES: Libraries = {
  readContainer: async (...args) => (await import('./read.js')).readContainer(...args),
};
