// A contestant that runs in Node. worker.py is its twin.

import { readFileSync, writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { type Entry, forgetStdlib, type Library, mixDtypes, openLibrary, routineEntry } from './entries.ts';
import type { Job } from './jobs.ts';
import { loop } from './loop.ts';
import { numpyTsEntry } from './numpy-ts.ts';
import type { Prepared, Timed } from './race.ts';
import { FAMILIES } from './registry.ts';
import { streamEntry } from './streams.ts';

const WARM_NS = 1.5e8;
const BATCH_NS = 1e6;
const WHOLE_BATCH_NS = 3e8;
const SAMPLES = 24;

const name = process.argv[2];
const library: Library = openLibrary(/^(native|one thread|js|wasm|other.*)$/.test(name) ? 'numlet' : name);
let entry: Entry | null = null;
let repeat: (count: number) => unknown;
let repeats = 1;
let routine = '';
export let sink: unknown;

function batch(count: number): number {
  const start = performance.now();
  sink = repeat(count);
  return ((performance.now() - start) * 1e6) / count;
}

async function prepare(job: Job): Promise<Prepared | null> {
  entry?.release?.();
  entry = null;
  const isNew = routine !== job.path + job.dtype;
  routine = job.path + job.dtype;
  if (isNew && name === 'stdlib') forgetStdlib();
  if (job.n >= 1e6) globalThis.gc?.();
  const isStream = job.family === 'accumulator' || job.family === 'iterator';
  const family = FAMILIES[job.family];
  if (family.entry)
    entry =
      name === 'one thread' && job.n < 1e6
        ? null
        : ['numlet', 'stdlib', ...family.peers].includes(library.name)
          ? await family.entry(library.name, job, library.load)
          : null;
  // At the largest size, which shows how near the limit we are, JavaScript would take most of the run's time.
  else if (!['numlet', 'stdlib', 'numpy-ts'].includes(library.name) || (job.n >= 1e7 && /js|stdlib|-ts/.test(name)))
    entry = null;
  else if (name === 'numpy-ts') entry = isStream ? null : numpyTsEntry(library, job);
  else if (isStream) entry = ['native', 'other', 'stdlib'].includes(name) ? streamEntry(library, job) : null;
  else entry = name === 'one thread' && job.n < 1e6 ? null : routineEntry(library, job);
  if (!entry) return null;
  if (!family.entry && name.endsWith('js') && job.n === 16) mixDtypes(library, job);
  // The arguments stay variables, so that V8 cannot fold the checks on them away.
  const { call } = entry;
  const names = call
    .slice(1)
    .map((_, i) => `a${i}`)
    .join();
  const run = loop(`count, f, ${names}`, `let result; while (count-- > 0) result = f(${names}); return result;`);
  repeat = (count) => run(count, ...call);
  // The second collection waits until the buffers of the first are freed, which would hide a rise.
  if (job.isWhole) for (let k = 0; k < 2; k++) globalThis.gc?.();
  const rise = watchMemory();
  const start = performance.now();
  const { length, at } = entry.read(repeat(1));
  let ns = (performance.now() - start) * 1e6;
  const extraBytes = rise();
  const sample = Array.from({ length: SAMPLES }, (_, i) => Number(at(Math.floor(((length - 1) * i) / (SAMPLES - 1)))));
  // Until the optimising compiler has had its turn, which is longer for code that has never run.
  for (
    let spent = job.n < 1e6 ? 0 : ns, count = 1;
    spent < (isNew ? 2 * WARM_NS : WARM_NS);
    count = Math.ceil(Math.min(2 * count, BATCH_NS / ns))
  ) {
    ns = batch(count);
    spent += ns * count;
  }
  repeats = Math.ceil((job.isWhole ? WHOLE_BATCH_NS : BATCH_NS) / ns);
  return { sample, extraBytes };
}

function memory(field: string): number {
  return 1024 * Number(new RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync('/proc/self/status', 'utf8'))?.[1]);
}

/** Resets the peak memory, and gives a function that says how far it has risen since. */
function watchMemory(): () => number {
  writeFileSync('/proc/self/clear_refs', '5');
  const before = memory('VmRSS');
  return () => memory('VmHWM') - before;
}

function time(): Timed {
  const rise = name === 'native' ? watchMemory() : undefined;
  // The first batch refills the caches, which the other contestants have used.
  const first = batch(repeats);
  const ns = first * repeats > 20 * BATCH_NS ? first : Math.min(first, batch(repeats));
  return { ns, extraBytes: rise?.() };
}

// While this process may still use every core.
if (library.name === 'numlet') library.load<{ status(): unknown }>('base/native').status();

for await (const line of createInterface({ input: process.stdin })) {
  const { ask, job } = JSON.parse(line);
  console.log(JSON.stringify(ask === 'version' ? library.version : ask === 'prepare' ? await prepare(job) : time()));
}
