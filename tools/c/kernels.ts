// The kernels' tape tests on sanitised addons, and the calls that they made again under other compilers.
import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { addonFile } from '@numlet/base-native/kit';
import { check, output, tally } from '../lib/checks.ts';
import { filesIn, type Package, packageAt } from '../lib/packages.ts';
import { root } from '../lib/shell.ts';
import type { Redirects } from './record.ts';
import { includeFlags, NAPI, type Toolchain } from './toolchain.ts';

const callsOf = (pkg: Package, scratch: string): string => join(scratch, 'calls', pkg.name);

function runShard(files: readonly string[], env: NodeJS.ProcessEnv): Promise<void> {
  return new Promise((resolve, reject) => {
    const child = fork(join(root, 'tools/c/record.ts'), files, { cwd: root, env, execArgv: ['--import', 'tsx'] });
    let reported = false;
    child.on('message', (counts: typeof tally) => {
      reported = true;
      tally.passed += counts.passed;
      tally.failed += counts.failed;
    });
    child.on('close', (code, signal) =>
      reported ? resolve() : reject(new Error(`a test process ended early (${signal ?? `exit code ${code}`})`)),
    );
  });
}

/** Runs the tests of `tested` with each of `addons` replaced by a sanitised build, which stays in the scratch folder. */
export async function testSanitised(
  tested: readonly Package[],
  addons: readonly Package[],
  toolchain: Toolchain,
  scratch: string,
): Promise<void> {
  const redirects: Redirects = {};
  const link = async (pkg: Package): Promise<void> => {
    const objects = await toolchain.addonObjects(pkg.dir);
    const addon = await toolchain.link([...objects, '-shared', '-Wl,-z,nodelete'], '.node');
    mkdirSync(callsOf(pkg, scratch), { recursive: true });
    redirects[addonFile(pkg.dir)] = { addon, calls: join(callsOf(pkg, scratch), 'calls') };
  };
  await Promise.all(addons.map((pkg) => check(`${pkg.path}: the sanitised addon links`, () => link(pkg))));
  const env = {
    ...process.env,
    NUMLET_SANITISED: JSON.stringify(redirects),
    LD_PRELOAD: (await output('gcc', ['-print-file-name=libasan.so'])).trim(),
    // Node leaks at exit by design, and handles some faults itself. Tests ask for arrays that cannot be allocated.
    ASAN_OPTIONS: 'detect_leaks=0:allocator_may_return_null=1:malloc_context_size=0',
    UBSAN_OPTIONS: 'print_stacktrace=1',
  };
  const count = Math.min(availableParallelism(), tested.length);
  const shards = Array.from({ length: count }, (_, shard) =>
    tested.filter((_, i) => i % count === shard).flatMap((pkg) => filesIn(join(pkg.dir, 'test'), /^test[^/]*\.ts$/)),
  );
  await Promise.all(shards.map((files) => check('the tests under ASan and UBSan', () => runShard(files, env))));
}

/** Replays an addon's recorded calls, and returns how many ran. */
export async function replay(pkg: Package, toolchain: Toolchain, scratch: string): Promise<number> {
  const flags = [...includeFlags(packageAt('base/native').dir), ...NAPI];
  const harness = ['replay.c', 'napi.c'].map((file) => toolchain.compile(join(root, 'tools/c', file), flags));
  const program = await toolchain.link((await Promise.all([toolchain.addonObjects(pkg.dir), ...harness])).flat());
  const printed = await toolchain.run(program, filesIn(callsOf(pkg, scratch), /./));
  const counts = [...printed.matchAll(/^(?!attach |\w+_handle )(\w+) (\d+)$/gm)];
  for (const [, name, calls] of counts) assert(Number(calls) > 0, `no test has called the addon's ${name}`);
  return counts.reduce((sum, [, , calls]) => sum + Number(calls), 0);
}
