const KEY = 'xvad-places';

/** The list from last time. A browser can refuse its storage, and the viewer then only forgets. */
export function rememberedPlaces() {
  try {
    return JSON.parse(localStorage.getItem(KEY)) ?? undefined;
  } catch {
    return undefined;
  }
}

export function rememberPlaces(places) {
  try {
    localStorage.setItem(KEY, JSON.stringify(places));
  } catch {
    // As above.
  }
}
