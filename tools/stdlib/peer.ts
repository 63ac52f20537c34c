// stdlib-js itself, which is installed with the other peers in tools/compare.
import { createRequire } from 'node:module';

const require = createRequire(new URL('../compare/package.json', import.meta.url));

/** The package at a path such as `math/base/special/erf`. */
export const stdlib = <T>(path: string): T => require(`@stdlib/${path}`);
