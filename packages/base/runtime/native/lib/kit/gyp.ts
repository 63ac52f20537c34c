/** Fused multiply-adds would make the bits depend on the CPU; without errno, sqrt can be vectorised. */
export const CFLAGS: readonly string[] = ['-std=c11', '-O3', '-ffp-contract=off', '-fno-math-errno'];

/** A package's part in a build. The paths are relative to the binding.gyp. */
export interface Unit {
  name: string;
  /** Compiled once, for all the addons that need them. */
  shared: string[];
  /** The sources of its addon, if that is wanted, and the units whose shared sources go into it. */
  addon?: { sources: string[]; needs: string[] };
}

/** The binding.gyp of any number of addons. The kernels use vector extensions, so Windows builds with Clang. */
export function bindingGyp(units: readonly Unit[], strict: boolean): object {
  const flags = [...CFLAGS, '-Wall', '-Wextra', ...(strict ? ['-Werror'] : [])];
  const small = ['-fvisibility=hidden', '-ffunction-sections', '-fdata-sections'];
  const common = {
    include_dirs: ['include'],
    defines: ['NAPI_VERSION=8'],
    // No exception passes through a kernel, as none calls JavaScript.
    cflags: [...flags, ...small, '-fno-asynchronous-unwind-tables'],
    // The pool's threads outlive a worker that loaded an addon, so its code must never be unmapped.
    ldflags: ['-s', '-Wl,--gc-sections', '-Wl,--as-needed', '-Wl,-z,nodelete'],
    xcode_settings: { OTHER_CFLAGS: [...flags, ...small], DEAD_CODE_STRIPPING: 'YES' },
    msbuild_toolset: 'ClangCL',
    msvs_settings: { VCCLCompilerTool: { AdditionalOptions: CFLAGS.slice(1).map((flag) => `/clang:${flag}`) } },
  };
  const libraries = units.filter((unit) => unit.shared.length > 0);
  const libraryOf = ({ name }: Unit): string => `${name}-shared`;
  const addonOf = ({ name, addon }: Unit): object[] => {
    if (!addon) return [];
    const dependencies = libraries.filter((unit) => addon.needs.includes(unit.name)).map(libraryOf);
    return [{ ...common, target_name: name, sources: addon.sources, dependencies }];
  };
  return {
    targets: [
      ...libraries.map((unit) => ({
        ...common,
        target_name: libraryOf(unit),
        type: 'static_library',
        sources: unit.shared,
      })),
      ...units.flatMap(addonOf),
    ],
  };
}
