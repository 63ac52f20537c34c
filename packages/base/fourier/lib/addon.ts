import type { Kernels } from './types.js';

export const addon = { pick: (_work: number): Kernels | null => null, backend: 'js' as const, kernel: 'js' as const };
