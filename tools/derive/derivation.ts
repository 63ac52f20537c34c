import type { Package } from '../lib/packages.ts';
import type { CFunction } from '../translate/index.ts';

/** A package that nobody writes. Its manifest is derived as any other's is. */
export interface Derivation {
  pkg: Package;
  /** Its source, README, tests and benchmark, by their paths in its folder. */
  files: Record<string, string>;
  /** The page in the repository that describes it, from the root, as its own README is not in git. */
  page: string;
  /** What its C header declares, and the core that is to define it. */
  c?: { core: string; functions: CFunction[] };
}
