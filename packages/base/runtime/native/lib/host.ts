// The host where there are no addons. The `#host` import picks host.node.ts under Node.

import { type Portable, pickPortable, policy } from './portable.js';
import { hasWasm } from './probe.js';
import type { Backend, Host, Kernel } from './types.js';

export class Addon<Kernels> {
  readonly backend: Backend = 'js';

  constructor(
    _meta: object,
    _name: string,
    _crossover: number,
    private readonly portable?: Portable<Kernels>,
  ) {}

  pick(work: number): Kernels | null {
    return pickPortable(this.portable, work);
  }

  get kernel(): Kernel {
    return this.pick(Infinity) ? 'wasm' : 'js';
  }
}

export const host: Host = {
  status: () => ({
    backend: 'js',
    kernel: policy.allowsWasm && hasWasm() ? 'wasm' : 'js',
    kernels: hasWasm() ? ['wasm', 'js'] : ['js'],
    available: ['js'],
    threads: 1,
    problems: { '@numlet/base-native': 'addons need Node' },
  }),
  choose(kernel: Kernel | undefined, always: boolean): void {
    if (kernel === 'wasm' && !hasWasm()) throw new RangeError('numlet: the wasm back end is missing or forbidden here');
    if (kernel && kernel !== 'js' && kernel !== 'wasm')
      throw new RangeError(`numlet: the ${kernel} back end needs Node`);
    policy.allowsWasm = kernel !== 'js';
    policy.always = always;
  },
  setThreads(): void {},
};
