// npm run test:c [-- <path>...]: the C under other compilers, the sanitizers and another architecture. For x64 Linux.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { buildPackages } from './build.ts';
import { check, output, put, runChecks, stage } from './lib/checks.ts';
import { dependenciesOf } from './lib/graph.ts';
import {
  allPackages,
  filesIn,
  guides,
  hasAddon,
  type Package,
  packageAt,
  publicHeader,
  selectPackages,
} from './lib/packages.ts';
import { sampleOf } from './lib/sample.ts';

/** The sizes of the samples: of the scalar functions, and of the packages that go beyond Clang. */
const ALIKE = 6;
const ADDONS = 12;
const OTHERS = 12;

export default async function testC(args: string[]): Promise<void> {
  const selected = selectPackages(args);
  const whole = selected.length === allPackages().length;
  const native = packageAt('base/native');
  const withC = selected.filter((pkg) => existsSync(join(pkg.dir, 'include')));
  const routines = sampleOf(
    selected.filter((pkg) => hasAddon(pkg) && pkg.path !== native.path),
    ADDONS,
  );
  // The scalar functions' headers and examples are all alike, and one program calls every function.
  const alike = withC.filter(({ path }) => /^(math\/base\/special|stats\/base\/dists)\//.test(path));
  const sample = sampleOf(alike, ALIKE);
  const isSampled = (pkg: Package): boolean => !alike.includes(pkg) || sample.includes(pkg);
  const others = withC.filter((pkg) => !hasAddon(pkg) && !alike.includes(pkg));
  const everywhere = new Set([...routines, ...sample, ...sampleOf(others, OTHERS)]);
  // Its calls end in libm, whose last bits differ between machines. The check of the scalar functions has its values.
  const replayed = routines.filter(({ path }) => path !== 'base/distribution-loops');
  // A core's addon is tested through the routines that use it.
  const all = allPackages();
  const isRoutine = ({ path }: Package): boolean => routines.some((pkg) => pkg.path === path);
  const tested = all.filter((pkg) => [pkg, ...dependenciesOf(pkg, all).ts].some(isRoutine));
  const support = tested.flatMap((pkg) => filesIn(join(pkg.dir, 'test'), /\.ts$/));
  await buildPackages(whole ? selected : [...withC, ...tested], support);

  // These import the kit, which has only now been built.
  const { addonPackages, kernels } = await import('@numlet/base-native/kit');
  const { examplesIn, runExample } = await import('./c/examples.ts');
  const { replay, testSanitised } = await import('./c/kernels.ts');
  const { checkProgram } = await import('./c/programs.ts');
  const { checkScalars, scalarsOf } = await import('./c/scalars.ts');
  const { includeFlags, Toolchain, WARNINGS } = await import('./c/toolchain.ts');

  await runChecks(async (scratch) => {
    const make = (name: string, cc: string, flags: string[], launcher?: string[]) =>
      new Toolchain(name, join(scratch, name), cc, flags, launcher);
    const sanitizers = ['-fsanitize=address,undefined,float-cast-overflow', '-fno-sanitize-recover=all'];
    const sanitised = make('asan', 'gcc', ['-O1', '-g1', '-fPIC', '-fvisibility=hidden', ...sanitizers]);
    const clang = make('clang', 'clang', []);
    // Unfused, so that it gives the bits that were recorded. test:platforms runs the fused kernels.
    const arm = make(
      'aarch64',
      'aarch64-linux-gnu-gcc',
      ['-DNUMLET_AS_X64_BASELINE'],
      ['qemu-aarch64', '-L', '/usr/aarch64-linux-gnu'],
    );
    const threads = make('tsan', 'gcc', ['-O1', '-g', '-fsanitize=thread']);
    const toolchains = [sanitised, clang, arm];
    const toolchainsOf = (pkg: Package) => (everywhere.has(pkg) ? toolchains : [clang]);
    const each = <T>(items: readonly T[], body: (item: T) => Promise<unknown>) => Promise.all(items.map(body));

    for (const toolchain of toolchains) {
      await stage(`Compiled for ${toolchain.name}`, () =>
        each(
          withC.filter((pkg) => toolchainsOf(pkg).includes(toolchain)),
          (pkg) =>
            check(`${pkg.path} compiles for ${toolchain.name}`, () =>
              hasAddon(pkg) ? toolchain.addonObjects(pkg.dir) : toolchain.kernelObjects(addonPackages(pkg.dir)),
            ),
        ),
      );
    }

    await stage('Compiled the public headers as C++', async () => {
      const cpp = (file: string, flags: string[]) =>
        each(['g++', 'clang++'], (cc) =>
          output(cc, ['-std=c++11', ...WARNINGS, '-pedantic', '-fsyntax-only', ...flags, file]),
        );
      await each(withC.filter(publicHeader).filter(isSampled), (pkg) => {
        const file = put(join(scratch, `headers/${pkg.name}.cpp`), `#include "${publicHeader(pkg)}"\n`);
        return check(`${publicHeader(pkg)} is C++`, () => cpp(file, includeFlags(pkg.dir)));
      });
      await check("all headers, and stdlib's names for them, make one program in C and in C++", async () => {
        const stdlib = join(scratch, 'forwarded');
        const { includes } = kernels(['base/native', ...withC.map((pkg) => pkg.name)], { stdlib });
        const headers = [...withC.flatMap((pkg) => publicHeader(pkg) ?? []), ...filesIn(stdlib, /\.h$/)];
        const code = `${headers.map((header) => `#include "${header}"\n`).join('')}int main(void) { return 0; }\n`;
        const flags = includes.map((dir) => `-I${dir}`);
        const objects = new Set(await clang.kernelObjects(withC.flatMap((pkg) => addonPackages(pkg.dir))));
        await clang.link([...flags, put(join(scratch, 'all.c'), code), ...objects]);
        await cpp(put(join(scratch, 'all.cpp'), code), flags);
      });
    });

    await stage('Ran the examples', async () => {
      const pages = whole ? guides() : [];
      const forPages = process.env.CHECK_ALL ? toolchains : [clang];
      const runs = pages.flatMap((page) => examplesIn(page, scratch)).map((example) => ({ example, ways: forPages }));
      for (const pkg of selected.filter(isSampled)) {
        const own = examplesIn(join(pkg.dir, 'README.md'), scratch);
        runs.push(...own.map((example) => ({ example, ways: toolchainsOf(pkg) })));
        if (publicHeader(pkg) && !pkg.path.startsWith('base/')) {
          await check(`${pkg.path}: the README shows the C API`, () => assert(own.length > 0, 'it has no program'));
        }
      }
      await each(runs, ({ example, ways }) =>
        each(ways, (toolchain) => check(`${example.name} [${toolchain.name}]`, () => runExample(example, toolchain))),
      );
    });

    await stage('Ran the tests in C', () => each(selected, (pkg) => checkProgram(pkg, toolchainsOf(pkg), scratch)));

    await stage('Checked the scalar functions', async () => {
      const scalars = await scalarsOf(selected);
      await each(toolchains, (toolchain) => checkScalars(scalars, toolchain, scratch));
    });

    await stage('Ran the tests on sanitised addons', () =>
      testSanitised(tested, [native, ...routines], sanitised, scratch),
    );

    for (const toolchain of [clang, arm]) {
      let calls = 0;
      await stage(`Replayed the tests' calls for ${toolchain.name}`, async () => {
        await each(replayed, (pkg) =>
          check(`${pkg.path}: replay for ${toolchain.name}`, async () => {
            const count = await replay(pkg, toolchain, scratch);
            calls += count;
          }),
        );
        process.stdout.write(`${calls} calls. `);
      });
    }

    if (!selected.some((pkg) => pkg.path === native.path)) return;
    const pool = ['test/pool.c', 'src/runtime.c', 'src/addon/pool.c'].map((file) => join(native.dir, file));
    const flags = [...includeFlags(native.dir), `-I${join(native.dir, 'src')}`, `-I${join(native.dir, 'src/addon')}`];
    await stage('Tested the pool', () =>
      each([threads, ...toolchains], (toolchain) =>
        check(`the pool [${toolchain.name}]`, async () =>
          toolchain.run(await toolchain.link(await Promise.all(pool.map((file) => toolchain.compile(file, flags))))),
        ),
      ),
    );
  });
}
