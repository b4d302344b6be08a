import type {} from 'react';
import type { XvadEventMap } from './element/events.js';
import type { XvadLayer } from './element/xvad-layer.js';

type Settable = Exclude<keyof XvadLayer, keyof HTMLElement | 'result' | 'layerGroup'> &
  keyof typeof XvadLayer.properties;

/** The properties, attributes and listeners of `<xvad-layer>`, for any JSX. */
export type XvadLayerProps = Partial<Pick<XvadLayer, Settable>> & {
  'color-by'?: XvadLayer['colorBy'];
  'auto-fit'?: boolean;
  'time-zone'?: string;
  'velocity-sign'?: XvadLayer['velocitySign'];
} & { [Type in keyof XvadEventMap as `on${Type}`]?: (event: XvadEventMap[Type]) => void };

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'xvad-layer': XvadLayerProps &
        import('react').DetailedHTMLProps<import('react').HTMLAttributes<XvadLayer>, XvadLayer>;
    }
  }
}
