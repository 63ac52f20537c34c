import { backendOf, kernelInUse, type Loaded, loadAddon } from './loader.js';
import { type Portable, pickPortable, policy } from './portable.js';
import type { Backend, Kernel, Origin } from './types.js';

/** Every addon made so far. */
const addons: Addon<object>[] = [];

/** A package's kernels, loaded by the first call that is big enough to gain from them. */
export class Addon<Kernels extends object> {
  private threshold: number;
  private loaded: Loaded | null | undefined;

  /**
   * @param meta `import.meta` of a file directly in the package's lib folder
   * @param name the package's name
   * @param crossover the least work, in elements, at which the kernel repays the cost of calling it
   * @param portable for numlet's own packages: what serves where there is no addon
   */
  constructor(
    private readonly meta: Origin,
    private readonly name: string,
    private readonly crossover: number,
    private readonly portable?: Portable<Kernels>,
  ) {
    this.threshold = policy.always ? 0 : crossover;
    addons.push(this);
  }

  /** The kernels, or null if a call with this much work should run in JavaScript. */
  pick(work: number): Kernels | null {
    // Short enough that V8 always inlines it.
    return work < this.threshold ? null : this.kernelsFor(work);
  }

  get backend(): Backend {
    return backendOf(this.kernel);
  }

  get kernel(): Kernel {
    const loaded = this.load();
    return loaded ? kernelInUse(loaded.isa) : pickPortable(this.portable, Infinity) ? 'wasm' : 'js';
  }

  /** Makes the next call look again for the back end. */
  reset(): void {
    this.loaded = undefined;
    this.threshold = policy.always ? 0 : this.crossover;
  }

  private kernelsFor(work: number): Kernels | null {
    return (this.load()?.kernels as Kernels | undefined) ?? pickPortable(this.portable, work);
  }

  private load(): Loaded | null {
    if (this.loaded === undefined) this.loaded = loadAddon(this.meta, this.name);
    return this.loaded;
  }
}

/** Makes every addon look again for the back end. With `always`, even the shortest calls go to the kernels. */
export function resetAddons(always: boolean): void {
  policy.always = always;
  for (const addon of addons) addon.reset();
}
