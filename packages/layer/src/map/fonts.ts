const FAMILY = 'system-ui, sans-serif';
export const FONTS = {
  plain: `400 12px ${FAMILY}`,
  bold: `700 12px ${FAMILY}`,
  small: `400 11px ${FAMILY}`,
  label: `600 13px ${FAMILY}`,
  title: `700 14px ${FAMILY}`,
};

/** The first text in each font, and the first grouped number, are slow. This pays for them before the first frame. */
export function warmFonts(): void {
  const context = Object.assign(document.createElement('canvas'), { width: 1, height: 1 }).getContext('2d');
  for (const font of Object.values(FONTS)) {
    if (context) Object.assign(context, { font }).fillText((1000).toLocaleString('en-US'), 0, 0);
  }
}
