/** Fused multiply-adds would make the bits depend on the CPU; without errno, sqrt can be vectorised. */
export const CFLAGS: readonly string[] = ['-std=c11', '-O3', '-ffp-contract=off', '-fno-math-errno'];

/** The binding.gyp of one addon. The kernels use vector extensions, so Windows builds with Clang. */
export function bindingGyp(sources: readonly string[], includes: readonly string[], strict: boolean): object {
  const flags = [...CFLAGS, '-Wall', '-Wextra', ...(strict ? ['-Werror'] : [])];
  const small = ['-fvisibility=hidden', '-ffunction-sections', '-fdata-sections'];
  const target = {
    target_name: 'addon',
    sources,
    include_dirs: includes,
    defines: ['NAPI_VERSION=8'],
    cflags: [...flags, ...small],
    // The pool's threads outlive a worker that loaded an addon, so its code must never be unmapped.
    ldflags: ['-s', '-Wl,--gc-sections', '-Wl,--as-needed', '-Wl,-z,nodelete'],
    xcode_settings: { OTHER_CFLAGS: [...flags, ...small], DEAD_CODE_STRIPPING: 'YES' },
    msbuild_toolset: 'ClangCL',
    msvs_settings: { VCCLCompilerTool: { AdditionalOptions: CFLAGS.slice(1).map((flag) => `/clang:${flag}`) } },
  };
  return { targets: [target] };
}
