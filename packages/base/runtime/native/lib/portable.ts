// Whether a call goes to WebAssembly. base/wasm makes the kernels.

/** A package's kernels in WebAssembly, behind the interface of its addon. */
export interface Portable<Kernels> {
  /** The least work at which they repay their copies. */
  readonly crossover: number;
  load(): Kernels | null;
}

/** What `setBackend` has asked of this worker. */
export const policy = { allowsWasm: true, always: false };

/** The smallest module that has a vector type. */
const PROBE = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 1, 123, 0];

interface Globals {
  WebAssembly: { Module: new (bytes: Uint8Array) => object };
  navigator?: { userAgent?: string };
}

let works: boolean | undefined;

/** Whether the engine has SIMD, and no content security policy forbids compiling. It is tried once. */
export function hasWasm(): boolean {
  try {
    const { WebAssembly, navigator } = globalThis as unknown as Globals;
    // workerd compiles the probe while a worker starts, and then refuses the kernels while it serves.
    works ??= navigator?.userAgent !== 'Cloudflare-Workers' && !!new WebAssembly.Module(Uint8Array.from(PROBE));
  } catch {
    works = false;
  }
  return works;
}

export function pickPortable<Kernels>(portable: Portable<Kernels> | undefined, work: number): Kernels | null {
  return portable && policy.allowsWasm && (work >= portable.crossover || policy.always) && hasWasm()
    ? portable.load()
    : null;
}
