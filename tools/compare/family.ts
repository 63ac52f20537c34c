// A family of routines that brings its own jobs, calls and peers: families/<name>.ts, with <name>.py for NumPy's side,
// and <name>.browser.ts if it is also timed in Chromium. Its table is the section of that name in docs/benchmarks.md.
import type { Entry, Routine } from './entries.ts';
import type { Job, Result } from './jobs.ts';

export interface Family {
  jobs: Job[];
  /** Its peers from npm, other than stdlib. Each is a contestant of that name. */
  peers: string[];
  /** The table's columns: a heading, the peer, and which of ours is meant. */
  columns: [heading: string, peer: string, ours: string][];
  /** A job's name in the table; by default its routine and its layout. */
  label?(job: Job): string;
  /** A paragraph to follow the table. */
  more?(results: readonly Result[]): string;
  /** `library` is `numlet`, `stdlib` or a peer. `load` takes a routine's path for the first two, and else a package's name. */
  entry?(library: string, job: Job, load: <T = Routine>(path: string) => T): Entry | null | Promise<Entry | null>;
}
