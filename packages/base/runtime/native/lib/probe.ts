/** The smallest module that has a vector type. */
const PROBE = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 1, 123, 0];

/** Where the answer is kept. The two entries of this package each have a copy of this file, and a policy reports each try. */
const WORKS: unique symbol = /* @__PURE__ */ Symbol.for('numlet.wasm');

interface Globals {
  WebAssembly: { Module: new (bytes: Uint8Array) => object };
  navigator?: { userAgent?: string };
  [WORKS]?: boolean;
}

/** Whether the engine has SIMD, and no content security policy forbids compiling. It is tried once. */
export function hasWasm(): boolean {
  const scope = globalThis as unknown as Globals;
  let works = scope[WORKS];
  try {
    // workerd compiles the probe while a worker starts, and then refuses the kernels while it serves.
    works ??=
      scope.navigator?.userAgent !== 'Cloudflare-Workers' && !!new scope.WebAssembly.Module(Uint8Array.from(PROBE));
  } catch {
    works = false;
  }
  // Unlike an assignment, this does not throw where the global object is frozen.
  Reflect.set(scope, WORKS, works);
  return works;
}
