/// <reference types="node" />
import { existsSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { checkOptions, typeError } from '@numlet/base-check';
import { CFLAGS } from './gyp.js';
import { locateAll, withDependencies } from './packages.js';
import { writeStdlibHeaders } from './stdlib.js';

export interface KernelOptions {
  /** The project's folder, where the packages are looked for. The default is the working directory. */
  from?: string;
  /** A folder, relative to `from`, in which to write headers that forward stdlib's C names to numlet's. */
  stdlib?: string;
}

/** What a C build needs. */
export interface Kernels<List = string[]> {
  includes: List;
  sources: List;
  /** The flags that `sources` must be compiled with, for GCC or Clang. */
  flags: List;
}

function collect(caller: string, routines: readonly string[], options: KernelOptions = {}): Kernels {
  checkOptions(caller, options);
  const { from = '.', stdlib } = options;
  for (const [name, folder] of Object.entries({ from, stdlib })) {
    if (folder !== undefined && typeof folder !== 'string') throw typeError(caller, name, 'a path', folder);
  }
  const dirs = locateAll(caller, routines, from);
  const hasC = (dir: string): boolean => existsSync(join(dir, 'include'));
  const without = routines.find((_, i) => !hasC(dirs[i]));
  if (without) throw new RangeError(`numlet: ${without} has no C API`);
  const packages = withDependencies(dirs.filter(hasC), 'uses');
  const includes = packages.map((pkg) => join(pkg.dir, 'include'));
  if (stdlib !== undefined) {
    writeStdlibHeaders(includes, resolve(from, stdlib));
    includes.push(resolve(from, stdlib));
  }
  return { includes, sources: packages.flatMap((pkg) => pkg.sources), flags: [...CFLAGS] };
}

/** The include folders and sources of some routines and all that they use; of all installed, if none is named. */
export function kernels(routines: readonly string[], options?: KernelOptions): Kernels {
  return collect('kernels', routines, options);
}

/**
 * The same lists as text for a binding.gyp or a command line. Paths are relative to `from`, as gyp cannot build a
 * source by its absolute path.
 */
export function gyp(routines: readonly string[], options?: KernelOptions): Kernels<string> {
  const { includes, sources, flags } = collect('gyp', routines, options);
  const words = (paths: string[]): string =>
    paths
      .map((path) => relative(options?.from ?? '.', path).replaceAll(sep, '/') || '.')
      .map((path) => (/\s/.test(path) ? `"${path}"` : path))
      .join(' ');
  // A gyp target's flags reach its C++ too, for which a C standard is an error.
  const shared = flags.filter((flag) => !flag.startsWith('-std='));
  return { includes: words(includes), sources: words(sources), flags: shared.join(' ') };
}

/** A CMake script that defines the target `numlet::numlet`. */
export function cmake(routines: readonly string[], options?: KernelOptions): string {
  const { includes, sources, flags } = collect('cmake', routines, options);
  const lines = (paths: string[]): string =>
    paths.map((path) => `\n  "${path.replaceAll(sep, '/').replace(/["$]/g, '\\$&')}"`).join('');
  const library = `enable_language(C)
add_library(numlet STATIC${lines(sources)})
set_target_properties(numlet PROPERTIES C_STANDARD 11 POSITION_INDEPENDENT_CODE ON)
if(MSVC)
  target_compile_options(numlet PRIVATE ${flags.map((flag) => `/clang:${flag}`).join(' ')})
else()
  target_compile_options(numlet PRIVATE ${flags.join(' ')})
endif()`;
  // CMake has no static library without sources.
  const [target, scope] = sources.length > 0 ? [library, 'PUBLIC'] : ['add_library(numlet INTERFACE)', 'INTERFACE'];
  return `# Written by \`numlet cmake\`.
${target}
target_include_directories(numlet ${scope}${lines(includes)})
if(UNIX)
  target_link_libraries(numlet ${scope} m)
endif()
add_library(numlet::numlet ALIAS numlet)
`;
}
