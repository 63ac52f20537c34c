// `numlet bench`: runs the benchmarks that ship with the routines in the working directory's project.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';

/** A file of a package that the project has installed, if it has both. */
export function installedFile(name, file) {
  try {
    const path = join(dirname(createRequire(resolve('package.json')).resolve(`${name}/package.json`)), file);
    return existsSync(path) ? path : undefined;
  } catch {
    return undefined;
  }
}

function benchmarkOf(routine) {
  const name = routine.replace(/^@?numlet\//, '').replace(/\W/g, '-');
  const file =
    installedFile(`@numlet/${name}`, 'dist/benchmark.mjs') ?? installedFile('numlet', `dist/benchmarks/${name}.mjs`);
  if (!file) throw new Error(`numlet: no routine ${routine} is installed in ${resolve()}`);
  return file;
}

/** Each runs in a process of its own, so that none tunes the compiler for another. */
export function bench(routines) {
  if (routines.length === 0) throw new Error('numlet: name a routine, as in: numlet bench stats/mean');
  for (const file of routines.map(benchmarkOf)) {
    const { status } = spawnSync(process.execPath, [file], { stdio: 'inherit' });
    if (status !== 0) throw new Error(`numlet: ${file} failed`);
  }
}
