// Compiles the C functions that a package's manifest lists under `numlet.wasm` to one small module with no imports.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { CFLAGS } from '../../packages/base/runtime/native/lib/kit/gyp.ts';
import { ADDON_CACHE } from './addons.ts';
import { usedBy } from './graph.ts';
import { filesIn, type Package, traitsOf } from './packages.ts';
import { Failure, root } from './shell.ts';
import { obtainZig, zigCc } from './zig.ts';

/** Stands in for the C library. */
const LIBC = join(root, 'tools/wasm');

const MAX_MEMORY = 2 ** 29;

const TARGET = [
  ...['-target', 'wasm32-freestanding', '-mcpu=mvp+simd128+bulk_memory+nontrapping_fptoint+sign_ext+mutable_globals'],
  ...['-O2', '-g0', '-s', '-nostdlib'],
];

const COMPILE = [
  ...[...CFLAGS, ...TARGET, '-Wall', '-Wextra', '-Werror', '-ffunction-sections', '-fdata-sections'],
  // The kernels have their own vectors, and engines unroll loops themselves.
  ...['-fno-vectorize', '-fno-slp-vectorize', '-mllvm', '-unroll-runtime=0', '-mllvm', '-unroll-allow-partial=0'],
];

const LINK = [
  ...TARGET,
  ...['-Wl,--no-entry', '-Wl,--gc-sections', `-Wl,--max-memory=${MAX_MEMORY}`, '-Wl,-z,stack-size=262144'],
];

/** The place in the cache of what the flags make from the C in these folders. */
function cachedFile(flags: readonly string[], dirs: readonly string[], extension: string): string {
  const hash = createHash('sha256').update(flags.join());
  for (const file of dirs.flatMap((dir) => ['src', 'include'].flatMap((part) => filesIn(join(dir, part), /\.[ch]$/))))
    hash.update(readFileSync(file));
  return join(ADDON_CACHE, `${hash.digest('hex')}.${extension}`);
}

const started = new Map<string, Promise<string>>();

/** Has zig write a file of the cache, unless it is there or on its way. */
function make(file: string, args: readonly string[]): Promise<string> {
  const write = async (): Promise<string> => {
    if (existsSync(file)) return file;
    const output = `${file}.${process.pid}${extname(file)}`;
    mkdirSync(ADDON_CACHE, { recursive: true });
    await zigCc([...args, '-o', output]);
    renameSync(output, file);
    return file;
  };
  if (!started.has(file)) started.set(file, write());
  return started.get(file) as Promise<string>;
}

/** The objects of the sources in the first folder. A core's are compiled once, for all the modules that use it. */
function objectsOf(dirs: readonly string[]): Promise<string>[] {
  const includes = dirs.map((dir) => `-I${join(dir, 'include')}`);
  return filesIn(join(dirs[0], 'src'), /^(?!addon\.c)[^/]+\.c$/).map((source) =>
    make(cachedFile([...COMPILE, basename(source)], dirs, 'o'), [...COMPILE, ...includes, '-c', source]),
  );
}

/** The module. It is empty, and the routine runs without it, if it is not cached and cannot or may not be compiled. */
export async function wasmOf(pkg: Package, all: readonly Package[], compilesWasm: boolean): Promise<Buffer> {
  const dirsOf = (user: Package): string[] => [...usedBy(user, all, 'c').map(({ dir }) => dir), LIBC];
  const exports = ['numlet_reserve', ...(traitsOf(pkg).wasm ?? [])].map((name) => `-Wl,--export=${name}`);
  const cached = cachedFile([...COMPILE, ...LINK, ...exports], dirsOf(pkg), 'wasm');
  if (existsSync(cached)) return readFileSync(cached);
  if (!compilesWasm) return Buffer.alloc(0);
  if (!obtainZig()) {
    if (process.env.CI) throw new Failure(`Cannot build the WebAssembly of ${pkg.path}: found no zig.`);
    console.warn(
      `Warning: found no zig, so ${pkg.path} is built without WebAssembly, and will be slower in a browser.`,
    );
    return Buffer.alloc(0);
  }
  try {
    const objects = await Promise.all([...usedBy(pkg, all, 'c').map(dirsOf), [LIBC]].flatMap(objectsOf));
    return readFileSync(await make(cached, [...LINK, ...exports, ...objects]));
  } catch (error) {
    throw new Failure(`${pkg.path}: the WebAssembly did not build. ${(error as Error).message}`);
  }
}
