import { backendInUse, loadAddon } from './loader.js';
import type { Backend, Origin } from './types.js';

/** Every addon made so far, and whether their crossovers are suspended. */
const registry = { addons: [] as Addon<object>[], always: false };

/** A package's kernels, loaded by the first call that is big enough to gain from them. */
export class Addon<Kernels extends object> {
  private threshold: number;
  private kernels: Kernels | null | undefined;

  /**
   * @param meta `import.meta` of a file directly in the package's lib folder
   * @param name the package's name
   * @param crossover the least work, in elements, at which the kernel repays the cost of calling it
   */
  constructor(
    private readonly meta: Origin,
    private readonly name: string,
    private readonly crossover: number,
  ) {
    this.threshold = registry.always ? 0 : crossover;
    registry.addons.push(this);
  }

  /** The kernels, or null if a call with this much work should run in JavaScript. */
  pick(work: number): Kernels | null {
    // Short enough that V8 always inlines it.
    return work < this.threshold ? null : this.load();
  }

  get backend(): Backend {
    return this.load() ? backendInUse() : 'js';
  }

  /** Makes the next call look again for the back end. */
  reset(): void {
    this.kernels = undefined;
    this.threshold = registry.always ? 0 : this.crossover;
  }

  private load(): Kernels | null {
    if (this.kernels === undefined) this.kernels = loadAddon(this.meta, this.name) as Kernels | null;
    return this.kernels;
  }
}

/** Makes every addon look again for the back end. With `always`, even the shortest calls go to the kernels. */
export function resetAddons(always: boolean): void {
  registry.always = always;
  for (const addon of registry.addons) addon.reset();
}
