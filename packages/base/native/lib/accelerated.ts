import type { Accelerated, Backend } from './types.js';

/** Gives a routine its other forms, such as `{ ndarray }`, and the `backend` of the addon or routine that serves it. */
export function accelerated<Main extends object, Forms extends object>(
  main: Main,
  forms: Forms,
  source: Accelerated,
): Main & Readonly<Forms> & Accelerated {
  const get = (): Backend => source.backend;
  return Object.defineProperty(Object.assign(main, forms), 'backend', { get }) as Main & Forms & Accelerated;
}
