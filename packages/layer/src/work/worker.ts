import type { Port } from '@xvad/pipeline/internal';
import { serve } from './serve.js';

// The build wraps this script in a function, so that a page can also run it with a port for `self`.
serve(self as unknown as Port);
