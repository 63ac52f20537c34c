export type Backend = 'avx2' | 'baseline' | 'js';

export interface Accelerated {
  /** What a large call would run on. */
  readonly backend: Backend;
}

export interface Status {
  /** What large calls run on. */
  backend: Backend;
  /** The back ends that this machine has, the fastest first. */
  available: Backend[];
  /** The most threads that one call uses, the caller's included. */
  threads: number;
  /** Why an addon could not be loaded, by package name. */
  problems: Record<string, string>;
}

/** The part of `import.meta` that says where a module lies. In a bundle it has neither field. */
export interface Origin {
  dirname?: string;
  url?: string;
}

/** What the platform offers: addons in Node, and nothing elsewhere. */
export interface Host {
  status(): Status;
  choose(backend: Backend | undefined, always: boolean): void;
  setThreads(count: number | undefined): void;
}
