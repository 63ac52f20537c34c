import { describe } from '@numlet/base-check';
import { variable } from './platform.js';
import { policy } from './portable.js';
import { hasWasm } from './probe.js';
import { defaultIsa, defaultThreads, ISAS, open, problems, type Runtime, runtime, SELF } from './runtime.js';
import type { Backend, Kernel, Origin, Status } from './types.js';

/** Every routine's addon has this beside its kernels. It returns the widest instruction set that they are built for. */
interface Attachable {
  attach(settings: object, avx2: number): number | undefined;
}

export interface Loaded {
  kernels: object;
  isa: number;
}

/** What this worker asked for. Which of the native ones does not count here: the instruction set is the process's. */
let chosen: Kernel | undefined;

const isNative = (kernel: string): boolean => kernel !== 'js' && kernel !== 'wasm';

export const backendOf = (kernel: Kernel): Backend =>
  kernel === 'avx512' ? 'avx2' : kernel === 'wasm' ? 'js' : kernel;

function kernels(): Kernel[] {
  return [...ISAS.slice(0, runtime()?.bestIsa ?? 0).reverse(), ...(hasWasm() ? ['wasm' as const] : []), 'js'];
}

function demand(kernel: string, source: string): Kernel {
  if (kernel === 'js' || (kernel === 'wasm' && hasWasm()) || kernels().includes(kernel as Kernel))
    return kernel as Kernel;
  const why = problems[SELF] ? ` (${problems[SELF]})` : '';
  throw new RangeError(`numlet: ${source} is ${describe(kernel)}, but this machine has ${kernels().join(', ')}${why}`);
}

function forced(): Kernel | undefined {
  const text = variable('NUMLET_BACKEND');
  return chosen ?? (text ? demand(text, 'NUMLET_BACKEND') : undefined);
}

/** The runtime's addon, unless this worker is to do without. */
function runtimeInUse(): Runtime | null {
  const wanted = forced();
  policy.allowsWasm = wanted !== 'js';
  return wanted && !isNative(wanted) ? null : runtime();
}

/** `widest` is the widest instruction set that a routine has. */
export function kernelInUse(widest: number = ISAS.length): Kernel {
  const addon = runtimeInUse();
  return addon ? ISAS[Math.min(addon.isa(), widest) - 1] : policy.allowsWasm && hasWasm() ? 'wasm' : 'js';
}

export function status(): Status {
  const list = kernels();
  const kernel = kernelInUse();
  const available = [...new Set(list.map(backendOf))];
  const threads = runtimeInUse()?.threads() ?? 1;
  return { backend: backendOf(kernel), kernel, kernels: list, available, threads, problems: { ...problems } };
}

/** A package's addon, or null if it is to do without. */
export function loadAddon(origin: Origin, name: string): Loaded | null {
  const shared = runtimeInUse();
  if (!shared) return null;
  const addon = open<Attachable>(origin, name);
  if (!addon && forced()) throw new RangeError(`numlet: ${name} cannot run on ${kernelInUse()}: ${problems[name]}`);
  return (
    addon && {
      kernels: addon,
      isa: addon.attach(shared.settings, Number(shared.isa() > 1)) ?? ISAS.indexOf('avx2') + 1,
    }
  );
}

export function choose(kernel: Kernel | undefined): void {
  chosen = kernel && demand(kernel, 'the back end asked for');
  if (chosen && !isNative(chosen)) return;
  const addon = runtime();
  addon?.setIsa(chosen ? ISAS.indexOf(chosen as 'avx2') + 1 : defaultIsa(addon));
}

export function setThreads(count: number | undefined): void {
  runtime()?.setThreads(Math.min(count ?? defaultThreads(), 2 ** 30));
}
