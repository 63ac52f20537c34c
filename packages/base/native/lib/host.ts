// The host where there are no addons. The `#host` import picks host.node.ts under Node.
import type { Backend, Host } from './types.js';

export class Addon {
  readonly backend: Backend = 'js';

  pick(): null {
    return null;
  }
}

export const host: Host = {
  status: () => ({
    backend: 'js',
    available: ['js'],
    threads: 1,
    problems: { '@numlet/base-native': 'addons need Node' },
  }),
  choose(backend: Backend | undefined): void {
    if (backend && backend !== 'js') throw new RangeError(`numlet: the ${backend} back end needs Node`);
  },
  setThreads(): void {},
};
