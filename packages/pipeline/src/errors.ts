import { XvadError } from '@xvad/core';
import { messageOf, naming } from '@xvad/core/internal';

/** A fault of ours must still end in a message that names its source, not in an endless wait. */
export function asXvadError(error: unknown, name: string): XvadError {
  return naming(name, error instanceof XvadError ? error : new XvadError('io', messageOf(error))) as XvadError;
}

export function incidentalIf(cameAlong: boolean, error: XvadError): XvadError {
  if (cameAlong) error.incidental = true;
  return error;
}
