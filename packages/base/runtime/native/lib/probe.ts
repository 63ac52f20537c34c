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
