import type { Package } from '../lib/packages.ts';

/** A package that nobody writes. Its manifest is derived as any other's is. */
export interface Derivation {
  pkg: Package;
  /** Its source, README, tests and benchmark, by their paths in its folder. */
  files: Record<string, string>;
  /** The page in the repository that describes it, from the root, as its own README is not in git. */
  page: string;
}
