// `zig cc`, one Clang for every target: the addons of other platforms, and this one's where there is no compiler.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { output } from './checks.ts';
import { hasMicromamba, installFromCondaForge } from './conda.ts';
import { type Package, packageAt } from './packages.ts';
import { Failure, installTools, root } from './shell.ts';

/** Zig's name for each folder of prebuilds. The oldest systems named are older than any that Node 20 runs on. */
export const TARGETS: Readonly<Record<string, string>> = {
  'linux-x64': 'x86_64-linux-gnu.2.17',
  'linux-arm64': 'aarch64-linux-gnu.2.17',
  'linux-x64-musl': 'x86_64-linux-musl',
  'linux-arm64-musl': 'aarch64-linux-musl',
  'darwin-x64': 'x86_64-macos.10.15',
  'darwin-arm64': 'aarch64-macos.11.0',
  'win32-x64': 'x86_64-windows-gnu',
  'win32-arm64': 'aarch64-windows-gnu',
};

/** In the checkout, as a home folder may be missing or read-only. */
export const ZIG_CACHE = process.env.ZIG_GLOBAL_CACHE_DIR ?? join(root, '.cache/zig');

const require = createRequire(import.meta.url);

interface Zig {
  command: string;
  env?: NodeJS.ProcessEnv;
}

/** Where zig may come from, best first. The last two install it. */
const SOURCES: readonly (() => Zig | undefined)[] = [
  () => (process.env.ZIG ? { command: process.env.ZIG } : undefined),
  () => (spawnSync('zig', ['version']).status === 0 ? { command: 'zig' } : undefined),
  () =>
    process.platform !== 'win32' && hasMicromamba()
      ? { command: join(installFromCondaForge('zig=0.15.2'), 'bin/zig') }
      : undefined,
  () => {
    const modules = join(installTools('fallback/zig'), 'node_modules/@zigc');
    const command = join(
      modules,
      `${process.platform}-${process.arch}/bin/zig${process.platform === 'win32' ? '.exe' : ''}`,
    );
    return existsSync(command) ? { command, env: { ZIG_LIB_DIR: join(modules, 'lib') } } : undefined;
  },
];

function findZig(): Zig | null {
  for (const source of SOURCES) {
    try {
      const zig = source();
      if (zig) return zig;
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      console.log(`Could not install zig: ${error.message}`);
    }
  }
  return null;
}

/** Null once every source has failed. */
let found: Zig | null | undefined;

/** Whether there is a zig, after installing one if need be. */
export function obtainZig(): boolean {
  if (found === undefined) found = findZig();
  return found !== null;
}

export function zigCc(args: readonly string[]): Promise<string> {
  if (!obtainZig()) throw new Failure('Found no zig. Put one on the PATH, or name it in ZIG.');
  const { command, env } = found as Zig;
  const caches = { ZIG_GLOBAL_CACHE_DIR: ZIG_CACHE, ZIG_LOCAL_CACHE_DIR: ZIG_CACHE };
  return output(command, ['cc', ...args], { env: { ...process.env, ...caches, ...env } });
}

function linkFlags(platform: string): string[] {
  if (platform.startsWith('darwin')) return ['-undefined', 'dynamic_lookup', '-Wl,-dead_strip'];
  // The pool's threads outlive a worker that loaded an addon, so its code must never be unmapped.
  return ['-Wl,--gc-sections', ...(platform.startsWith('linux') ? ['-Wl,-z,nodelete'] : [])];
}

/** Builds the packages' addons for a platform, compiling each source once, and hands each to `store`. */
export async function crossBuild(
  packages: readonly Package[],
  platform: string,
  store: (pkg: Package, addon: Uint8Array) => void,
): Promise<void> {
  const { addonPackages, kernels } = await import('@numlet/base-native/kit');
  const target = ['-target', TARGETS[platform]];
  const flags = [
    ...[...target, ...kernels(['base/native']).flags, '-Wall', '-Wextra', '-Werror', '-g0', '-fPIC'],
    ...[
      '-fvisibility=hidden',
      '-ffunction-sections',
      '-fdata-sections',
      '-isystem',
      require('node-api-headers').include_dir,
    ],
    ...[
      '-DNAPI_VERSION=8',
      '-DNUMLET_FIND_NAPI',
      ...(platform.startsWith('win32') ? ['-DNAPI_EXTERN=__declspec(dllimport)'] : []),
    ],
  ];
  const scratch = mkdtempSync(join(tmpdir(), 'numlet-zig-'));
  const objects = new Map<string, Promise<string>>();
  const compile = (source: string, dir: string): Promise<string> => {
    if (!objects.has(source)) {
      const object = join(scratch, `${objects.size}.o`);
      const includes = addonPackages(dir).map((used) => `-I${join(used.dir, 'include')}`);
      objects.set(
        source,
        zigCc([...flags, ...includes, '-c', source, '-o', object]).then(() => object),
      );
    }
    return objects.get(source) as Promise<string>;
  };
  const runtime = packageAt('base/native').dir;
  const build = async (pkg: Package, index: number): Promise<void> => {
    const used = addonPackages(pkg.dir);
    const parts = await Promise.all([
      compile(join(runtime, 'src/binding/binding.c'), runtime),
      ...used[0].addon.map((source) => compile(source, pkg.dir)),
      ...used.flatMap(({ sources, dir }) => sources.map((source) => compile(source, dir))),
    ]);
    const file = join(scratch, `${index}.node`);
    await zigCc([...target, '-O3', '-shared', '-s', ...linkFlags(platform), ...parts, '-o', file]);
    store(pkg, readFileSync(file));
  };
  try {
    const results = await Promise.allSettled(packages.map(build));
    const errors = new Set(results.flatMap((result) => (result.status === 'rejected' ? [result.reason.message] : [])));
    if (errors.size > 0) throw new Error([...errors].join('\n'));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
