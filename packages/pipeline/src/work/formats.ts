import { LEVEL2_SIGNATURE } from '@xvad/level2/internal';
import type { Signature } from '@xvad/unpack';

export const SIGNATURES: readonly Signature[] = [LEVEL2_SIGNATURE];
