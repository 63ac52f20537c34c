import type { Backend, Host } from './types.js';

/** The host where there are no addons. The `#host` import picks host.node.ts under Node. */
export const host: Host = {
  status: () => ({
    backend: 'js',
    available: ['js'],
    threads: 1,
    problems: { '@numlet/base-native': 'addons need Node' },
  }),
  load: () => null,
  choose(backend: Backend | undefined): void {
    if (backend && backend !== 'js') throw new RangeError(`numlet: the ${backend} back end needs Node`);
  },
  setThreads(): void {},
};
