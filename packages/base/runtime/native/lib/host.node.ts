import { resetAddons } from './addon.js';
import { choose, setThreads, status } from './loader.js';
import type { Host, Kernel } from './types.js';

export { Addon } from './addon.js';

export const host: Host = {
  status,
  choose(kernel: Kernel | undefined, always: boolean): void {
    choose(kernel);
    resetAddons(always);
  },
  setThreads,
};
