import type { Accelerated, Backend, Kernel } from './types.js';

/** Gives a routine its other forms, such as `{ ndarray }`, and the `backend` and `kernel` of the addon or routine that serves it. */
export function accelerated<Main extends object, Forms extends object>(
  main: Main,
  forms: Forms,
  source: { readonly backend: Backend; readonly kernel?: Kernel },
): Main & Readonly<Forms> & Accelerated {
  const backend = { get: (): Backend => source.backend };
  const kernel = { get: (): Kernel => source.kernel ?? source.backend };
  return Object.defineProperties(Object.assign(main, forms), { backend, kernel }) as Main & Forms & Accelerated;
}
