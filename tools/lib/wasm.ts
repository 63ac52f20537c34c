// Compiles the C functions that a package's manifest lists under `numlet.wasm` to one small module with no imports.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { CFLAGS } from '../../packages/base/native/lib/kit/gyp.ts';
import { ADDON_CACHE } from './addons.ts';
import { dependenciesOf } from './graph.ts';
import { filesIn, type Package, traitsOf } from './packages.ts';
import { Failure, root } from './shell.ts';
import { hasZig, zigCc } from './zig.ts';

/** Stands in for the C library. */
const LIBC = join(root, 'tools/wasm');

const MAX_MEMORY = 2 ** 29;

const FLAGS = [
  ...['-target', 'wasm32-freestanding', '-mcpu=mvp+simd128+bulk_memory+nontrapping_fptoint+sign_ext+mutable_globals'],
  ...[...CFLAGS, '-Wall', '-Wextra', '-Werror', '-g0', '-s', '-nostdlib', '-ffunction-sections'],
  // The kernels have their own vectors, and engines unroll loops themselves.
  ...[
    '-O2',
    '-fno-vectorize',
    '-fno-slp-vectorize',
    '-mllvm',
    '-unroll-runtime=0',
    '-mllvm',
    '-unroll-allow-partial=0',
  ],
  ...['-Wl,--no-entry', '-Wl,--gc-sections', `-Wl,--max-memory=${MAX_MEMORY}`, '-Wl,-z,stack-size=262144'],
];

/** The module; empty on a machine that has no zig, where the routine then runs without it. */
export async function wasmOf(pkg: Package, all: readonly Package[]): Promise<Buffer> {
  const used = new Set([pkg]);
  for (const user of used) for (const other of dependenciesOf(user, all).c) used.add(other);
  const dirs = [...[...used].map(({ dir }) => dir), LIBC];
  const exports = ['numlet_reserve', ...(traitsOf(pkg).wasm ?? [])].map((name) => `-Wl,--export=${name}`);
  const hash = createHash('sha256').update([...FLAGS, ...exports].join());
  for (const file of dirs.flatMap((dir) => ['src', 'include'].flatMap((part) => filesIn(join(dir, part), /\.[ch]$/))))
    hash.update(readFileSync(file));
  const cached = join(ADDON_CACHE, `${hash.digest('hex')}.wasm`);
  if (existsSync(cached)) return readFileSync(cached);
  if (!hasZig()) {
    if (process.env.CI) throw new Failure(`Cannot build the WebAssembly of ${pkg.path}: found no zig.`);
    return Buffer.alloc(0);
  }
  const sources = dirs.flatMap((dir) => filesIn(join(dir, 'src'), /^(?!addon\.c)[^/]+\.c$/));
  const output = `${cached}.${process.pid}.wasm`;
  mkdirSync(ADDON_CACHE, { recursive: true });
  await zigCc([
    ...FLAGS,
    ...exports,
    ...dirs.map((dir) => `-I${join(dir, 'include')}`),
    ...sources,
    '-o',
    output,
  ]).catch((error) => {
    throw new Failure(`${pkg.path}: the WebAssembly did not build. ${error.message}`);
  });
  renameSync(output, cached);
  return readFileSync(cached);
}
