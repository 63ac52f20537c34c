// Whether a call goes to WebAssembly. base/wasm makes the kernels.

/** A package's kernels in WebAssembly, behind the interface of its addon. */
export interface Portable<Kernels> {
  /** The least work at which they repay their copies. */
  readonly crossover: number;
  /** null where the engine cannot run them. */
  load(): Kernels | null;
}

/** What `setBackend` has asked of this worker. */
export const policy = { allowsWasm: true, always: false };

export function pickPortable<Kernels>(portable: Portable<Kernels> | undefined, work: number): Kernels | null {
  return portable && policy.allowsWasm && (work >= portable.crossover || policy.always) ? portable.load() : null;
}
