import { resetAddons } from './addon.js';
import { choose, setThreads, status } from './loader.js';
import type { Backend, Host } from './types.js';

export { Addon } from './addon.js';

export const host: Host = {
  status,
  choose(backend: Backend | undefined, always: boolean): void {
    choose(backend);
    resetAddons(always);
  },
  setThreads,
};
