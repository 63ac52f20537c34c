import { describe } from '@numlet/base-check';
import { variable } from './platform.js';
import { defaultIsa, defaultThreads, ISAS, open, problems, type Runtime, runtime, SELF } from './runtime.js';
import type { Backend, Origin, Status } from './types.js';

/** Every routine's addon has this beside its kernels. */
interface Attachable {
  attach(settings: object, avx2: number): void;
}

/** What this worker asked for. Only whether that is native counts here: the instruction set is the process's. */
let chosen: Backend | undefined;

function available(): Backend[] {
  return [...ISAS.slice(0, runtime()?.bestIsa ?? 0).reverse(), 'js'];
}

function demand(backend: string, source: string): Backend {
  if (backend === 'js' || available().includes(backend as Backend)) return backend as Backend;
  const why = problems[SELF] ? ` (${problems[SELF]})` : '';
  throw new RangeError(
    `numlet: ${source} is ${describe(backend)}, but this machine has ${available().join(', ')}${why}`,
  );
}

function forced(): Backend | undefined {
  const text = variable('NUMLET_BACKEND');
  return chosen ?? (text ? demand(text, 'NUMLET_BACKEND') : undefined);
}

export function backendInUse(): Backend {
  const addon = forced() === 'js' ? null : runtime();
  return addon ? ISAS[addon.isa() - 1] : 'js';
}

export function status(): Status {
  const list = available();
  const backend = backendInUse();
  const threads = backend === 'js' ? 1 : (runtime() as Runtime).threads();
  return { backend, available: list, threads, problems: { ...problems } };
}

/** A package's addon, or null if the JavaScript path is to run. */
export function loadAddon(origin: Origin, name: string): object | null {
  const backend = backendInUse();
  if (backend === 'js') return null;
  const addon = open<Attachable>(origin, name);
  if (!addon && forced()) throw new RangeError(`numlet: ${name} cannot run on ${backend}: ${problems[name]}`);
  addon?.attach((runtime() as Runtime).settings, Number(backend !== 'baseline'));
  return addon;
}

export function choose(backend: Backend | undefined): void {
  chosen = backend && demand(backend, 'the back end asked for');
  if (chosen === 'js') return;
  const addon = runtime();
  addon?.setIsa(chosen ? ISAS.indexOf(chosen) + 1 : defaultIsa(addon));
}

export function setThreads(count: number | undefined): void {
  runtime()?.setThreads(Math.min(count ?? defaultThreads(), 2 ** 30));
}
