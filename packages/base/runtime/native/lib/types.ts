/** `'avx2'` is native code for AVX2 or wider, and `'js'` is anything without an addon. */
export type Backend = 'avx2' | 'baseline' | 'js';

/** The exact code that runs. */
export type Kernel = 'avx512' | 'avx2' | 'baseline' | 'wasm' | 'js';

export interface Accelerated {
  /** What a large call would run on. */
  readonly backend: Backend;
  readonly kernel: Kernel;
}

export interface Status {
  /** What large calls run on. */
  backend: Backend;
  /** The widest kernel that large calls use. A routine that lacks it takes the next that it has. */
  kernel: Kernel;
  /** The kernels that this machine has, the fastest first. */
  kernels: Kernel[];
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
  choose(kernel: Kernel | undefined, always: boolean): void;
  setThreads(count: number | undefined): void;
}
