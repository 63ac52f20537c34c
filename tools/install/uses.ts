// What a user does with an installed dvander, be it the single package or the whole library's.
import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { build } from 'esbuild';
import { check } from '../lib/checks.ts';
import { filesIn, type Package } from '../lib/packages.ts';
import { bin } from '../lib/shell.ts';
import { assertNative, type Probe, type Project } from './project.ts';

export async function checkRuns(project: Project, title: string, dvander: string): Promise<void> {
  for (const way of ['require', 'import']) {
    await check(`${title} runs natively by ${way}`, async () =>
      assertNative(await project.report('probe.cjs', way, dvander), project),
    );
  }
  await check(`${title} runs natively in workers`, async () => {
    for (const probe of await project.report<Probe[]>('probe.cjs', 'workers', dvander)) assertNative(probe, project);
  });
}

export async function checkBundledServer(project: Project): Promise<void> {
  project.add('server.mjs');
  const ways = [
    { format: 'esm', outfile: 'out/server.mjs', backend: /^js$/ },
    { format: 'cjs', outfile: 'out/server.cjs', backend: /^js$/ },
    { format: 'cjs', outfile: 'out/external.cjs', backend: /^(avx2|baseline)$/, external: ['@numlet/*'] },
  ] as const;
  for (const { backend, ...way } of ways) {
    await check(`a server bundled to ${way.outfile} runs`, async () => {
      const external = 'external' in way ? [...way.external] : [];
      const options = { bundle: true, platform: 'node', logLevel: 'silent', absWorkingDir: project.dir } as const;
      await build({ ...options, ...way, external, entryPoints: ['server.mjs'] });
      const answer = JSON.parse(await project.run(process.execPath, way.outfile));
      assert.equal(answer.last, 9);
      assert.match(answer.backend, backend);
    });
  }
}

/** Spoils the addons of dvander and of base/native in each way, then rebuilds them. */
export async function checkRebuild(project: Project, title: string, dvander: string): Promise<void> {
  const pattern = new RegExp(`/${process.platform}-${process.arch}/(base-native|blas-ext-base-dvander)\\.node$`);
  const addons = filesIn(join(project.dir, 'node_modules'), pattern).sort((a, b) =>
    basename(a).localeCompare(basename(b)),
  );
  const spoilers: Record<string, (file: string) => unknown> = {
    'built for another libc': (file) => {
      const text = readFileSync(file, 'latin1').replace(/libc\.so\.6|libSystem/g, 'libc.none');
      project.put(file.slice(project.dir.length), Buffer.from(text, 'latin1'));
    },
    missing: (file) => rmSync(dirname(file), { recursive: true }),
  };
  // The routine's addon first, while the runtime's still loads.
  for (const file of addons.reverse()) {
    for (const [how, spoil] of Object.entries(spoilers)) {
      await check(`${title} falls back to JavaScript with ${file.split('/').at(-1)} ${how}`, async () => {
        spoil(file);
        const { backend, right } = await project.report<Probe>('probe.cjs', 'require', dvander);
        assert.deepEqual({ backend, right }, { backend: 'js', right: true });
      });
    }
  }
  await check(`${title} runs natively after numlet rebuild`, async () => {
    assert.equal(addons.length, 2);
    await project.shell('npx --no numlet rebuild blas/ext/base/dvander');
    assertNative(await project.report('probe.cjs', 'require', dvander), project);
  });
}

/** Runs a program, whose source states its output in `// =>` comments. */
async function assertPrints(project: Project, program: string, source: string): Promise<void> {
  const stated = [...readFileSync(join(project.dir, source), 'utf8').matchAll(/\/\/ => (.*)/g)].map(([, line]) => line);
  assert.deepEqual((await project.run(program)).trimEnd().split('\n'), stated);
}

const STRICT = '-Wall -Wextra -Werror';

export function checkCProgram(project: Project, title: string): Promise<boolean> {
  return check(`${title} builds a C program`, async () => {
    project.add('program.c');
    await project.shell(`routines='blas/ext/base/dvander number/float64/base/to-words'
cc ${STRICT} program.c $(npx --no numlet cflags $routines) $(npx --no numlet sources $routines) -lm -o program`);
    await assertPrints(project, './program', 'program.c');
  });
}

const KINDS_CMAKE = `cmake_minimum_required(VERSION 3.19)
project(kinds C CXX)
include(numlet.cmake)
`;

/** Builds each fixture as C and as C++, from the kit's flags and through CMake. `project` has the whole library. */
export async function checkEachKind(project: Project, packages: readonly Package[]): Promise<void> {
  const names = ['scalars', 'kernels'];
  const sources = names.flatMap((name) => [`${name}.c`, `${name}.cpp`]);
  for (const source of sources) project.add(source.replace('.cpp', '.c'), `kinds/${source}`);
  const text = sources.map((source) => readFileSync(join(project.dir, 'kinds', source), 'utf8')).join('');
  const paths = packages.map(({ path }) => path).filter((path) => text.replaceAll('_', '-').includes(`/${path}.h"`));
  const kit = (command: string): string => `npx --no numlet ${command} ${paths.join(' ')} --stdlib ${command}-headers`;
  const programOf = (source: string): string => source.replace('.', '-');
  const targets = sources
    .map(programOf)
    .map(
      (program, i) => `add_executable(${program} ${sources[i]})\ntarget_link_libraries(${program} numlet::numlet)\n`,
    );
  project.put('kinds/CMakeLists.txt', KINDS_CMAKE + targets.join(''));
  const links = sources.map((source) =>
    source.endsWith('.c')
      ? `cc ${STRICT} $flags ../${source} libnumlet.a -lm -o ${programOf(source)}`
      : `c++ ${STRICT} $(printf '%s\\n' $flags | grep ^-I) ../${source} libnumlet.a -o ${programOf(source)}`,
  );
  const builds = {
    // Two packages may have sources of one name.
    kit: `mkdir kit; cd kit; flags=$(${kit('cflags')}); n=0
for source in $(${kit('sources')}); do n=$((n + 1)); cc $flags -c $source -o $n.o; done
ar rc libnumlet.a *.o\n${links.join('\n')}`,
    cmake: `${kit('cmake')} > numlet.cmake; cmake -S . -B cmake; cmake --build cmake`,
  };
  const checks = Object.entries(builds).map(([way, script]) =>
    check(`each kind of C function gives its values in C and in C++, by ${way}`, async () => {
      await project.shell(`cd kinds; ${script}`);
      for (const source of sources) await assertPrints(project, `kinds/${way}/${programOf(source)}`, `kinds/${source}`);
    }),
  );
  await Promise.all(checks);
}

/** `project` has the routines that the fixtures use, and no others. */
export async function checkKit(project: Project): Promise<void> {
  const stdlib = check('C written for stdlib builds unchanged, as C and as C++', async () => {
    project.add('stdlib.c');
    await project.shell(`flags="${STRICT} $(npx --no numlet cflags --stdlib forwarded)"
cc $flags stdlib.c $(npx --no numlet sources) -lm -o stdlib
cc $flags -pedantic -Wconversion -fsyntax-only stdlib.c
c++ $flags -x c++ -fsyntax-only stdlib.c`);
    await assertPrints(project, './stdlib', 'stdlib.c');
  });
  const cmake = check('a C++ program builds through CMake', async () => {
    project.add('cmake', '.');
    await project.shell('cmake -S . -B cmake-build && cmake --build cmake-build');
    await assertPrints(project, 'cmake-build/app', 'main.cpp');
  });
  const addon = check("somebody else's addon builds with node-gyp", async () => {
    project.add('addon', '.');
    const nodedir = process.env.npm_config_nodedir ?? dirname(dirname(process.execPath));
    await project.run(process.execPath, bin('node-gyp'), 'rebuild', `--nodedir=${nodedir}`);
    assert.equal(await project.run(process.execPath, '-p', "String(require('./build/Release/addon.node')(3))"), '27\n');
  });
  await Promise.all([checkCProgram(project, 'the kit'), stdlib, cmake, addon]);
}

export async function assertBenchmarkRuns(project: Project, { path }: Package): Promise<void> {
  assert.match(await project.shell(`BENCH_TIME=0.001 BENCH_SIZES=16 npx --no numlet bench ${path}`), /\d [nµm]?s\b/);
}

export async function checkBenchmarks(project: Project, title: string, packages: readonly Package[]): Promise<void> {
  await Promise.all(
    packages.map((pkg) => check(`${title} runs the benchmark of ${pkg.path}`, () => assertBenchmarkRuns(project, pkg))),
  );
}
