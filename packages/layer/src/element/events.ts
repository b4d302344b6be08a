import type { Level, Profile, Result, XvadError } from '@xvad/core';
import type { Progress } from '@xvad/pipeline';

export interface XvadEventMap {
  /** New winds are on show. */
  'xvad-load': CustomEvent<{ result: Result }>;
  /** Something could not be used. What was on the map stays. */
  'xvad-error': CustomEvent<{ error: XvadError; message: string }>;
  'xvad-progress': CustomEvent<Progress>;
  /** The user chose a level, a time or a method. */
  'xvad-select': CustomEvent<{ profile: Profile; level: Level }>;
}

declare global {
  interface GlobalEventHandlersEventMap extends XvadEventMap {}
}

export function emit<Type extends keyof XvadEventMap>(
  target: EventTarget,
  type: Type,
  detail: XvadEventMap[Type]['detail'],
): void {
  target.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
}
