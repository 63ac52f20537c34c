/// <reference types="node" />
import { describe, rangeError } from '@numlet/base-check';
import { addonPath, usableCores } from './platform.js';
import type { Backend, Status } from './types.js';

/** base/native's own addon. */
interface Runtime {
  hasAvx2: boolean;
  pool: object;
  setThreads(count: number): number;
}

/** Every routine's addon has this beside its kernels. */
interface Attachable {
  attach(pool: object, avx2: number): void;
}

const SELF = '@numlet/base-native';
const problems: Record<string, string> = {};
const opened = new Map<string, object | null>();
let chosen: Backend | undefined;
let threadLimit: number | undefined;
let threads = 0;

function open<T extends object>(url: string | undefined, name: string): T | null {
  const key = `${name} ${url}`;
  if (!opened.has(key)) {
    try {
      if (!url) throw new Error('it was bundled, and its addon left behind');
      const module = { exports: {} };
      process.dlopen(module, process.getBuiltinModule('url').fileURLToPath(new URL(`../${addonPath(name)}`, url)));
      opened.set(key, module.exports);
    } catch (error) {
      problems[name] = (error as Error).message;
      opened.set(key, null);
    }
  }
  return opened.get(key) as T | null;
}

function defaultThreads(): number {
  const text = process.env.NUMLET_THREADS;
  if (text && !/^[1-9]\d*$/.test(text)) throw rangeError('numlet', 'NUMLET_THREADS', 'a positive integer', text);
  return Math.min(usableCores(), text ? Number(text) : Infinity);
}

function runtime(): Runtime | null {
  const addon = open<Runtime>(import.meta.url, SELF);
  if (addon && threads === 0) threads = addon.setThreads(threadLimit ?? defaultThreads());
  return addon;
}

function available(): Backend[] {
  const addon = runtime();
  if (!addon) return ['js'];
  return addon.hasAvx2 ? ['avx2', 'baseline', 'js'] : ['baseline', 'js'];
}

function demand(backend: string, source: string): Backend {
  if (backend === 'js' || available().includes(backend as Backend)) return backend as Backend;
  const why = problems[SELF] ? ` (${problems[SELF]})` : '';
  throw new RangeError(
    `numlet: ${source} is ${describe(backend)}, but this machine has ${available().join(', ')}${why}`,
  );
}

function forced(): Backend | undefined {
  const text = process.env.NUMLET_BACKEND;
  return chosen ?? (text ? demand(text, 'NUMLET_BACKEND') : undefined);
}

export function backendInUse(): Backend {
  return forced() ?? available()[0];
}

export function status(): Status {
  const list = available();
  const backend = backendInUse();
  return { backend, available: list, threads: backend === 'js' ? 1 : threads, problems: { ...problems } };
}

/** A package's addon, set to the chosen back end, or null if the JavaScript path is to run. */
export function loadAddon(url: string | undefined, name: string): object | null {
  const backend = backendInUse();
  if (backend === 'js') return null;
  const addon = open<Attachable>(url, name);
  if (!addon && forced()) throw new RangeError(`numlet: ${name} cannot run on ${backend}: ${problems[name]}`);
  addon?.attach((runtime() as Runtime).pool, Number(backend === 'avx2'));
  return addon;
}

export function choose(backend: Backend | undefined): void {
  chosen = backend && demand(backend, 'the back end asked for');
}

export function setThreads(count: number | undefined): void {
  threadLimit = count;
  threads = 0;
  runtime();
}
