// base/native's own addon. The instruction set and the number of threads live there, for all workers of a process.
import { rangeError } from '@numlet/base-check';
import { openAddon, usableCores, variable } from './platform.js';
import type { Origin } from './types.js';

export interface Runtime {
  /** What a routine's addon needs to follow the settings. */
  settings: object;
  /** Instruction sets count from 1, in the order of `ISAS`. */
  bestIsa: number;
  start(threads: number, isa: number): void;
  threads(): number;
  setThreads(count: number): number;
  isa(): number;
  setIsa(isa: number): void;
}

/** In the order of numlet_isa_t. */
export const ISAS = ['baseline', 'avx2', 'avx512'] as const;

export const SELF = '@numlet/base-native';

/** Why an addon could not be loaded, by package name. */
export const problems: Record<string, string> = {};

const opened = new Map<string, object | null>();
let started = false;

/** A package's addon, or null if it cannot be loaded. It is tried once. */
export function open<T extends object>(origin: Origin, name: string): T | null {
  const key = `${name} ${origin.dirname ?? origin.url}`;
  if (!opened.has(key)) {
    try {
      opened.set(key, openAddon(origin, name));
    } catch (error) {
      problems[name] = (error as Error).message;
      opened.set(key, null);
    }
  }
  return opened.get(key) as T | null;
}

export function defaultThreads(): number {
  const text = variable('NUMLET_THREADS');
  if (text && !/^[1-9]\d*$/.test(text)) throw rangeError('numlet', 'NUMLET_THREADS', 'a positive integer', text);
  return Math.min(usableCores(), text ? Number(text) : Infinity);
}

export function defaultIsa({ bestIsa }: Runtime): number {
  return Math.min(bestIsa, ISAS.indexOf(variable('NUMLET_BACKEND') as 'avx2') + 1 || bestIsa);
}

export function runtime(): Runtime | null {
  const addon = open<Runtime>(import.meta, SELF);
  if (addon && !started) {
    addon.start(addon.threads() || defaultThreads(), defaultIsa(addon));
    started = true;
  }
  return addon;
}
