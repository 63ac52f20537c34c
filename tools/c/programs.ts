// A package's test/main.c tests C that no addon holds, through the public headers.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { check } from '../lib/checks.ts';
import type { Package } from '../lib/packages.ts';
import { exampleOf, runExample } from './examples.ts';
import type { Toolchain } from './toolchain.ts';

/** For check.h. */
const FLAGS = [`-I${import.meta.dirname}`, '-Wl,--wrap=malloc'];

export async function checkProgram(pkg: Package, toolchains: readonly Toolchain[], scratch: string): Promise<void> {
  const file = join(pkg.dir, 'test/main.c');
  if (!existsSync(file)) return;
  const program = { ...exampleOf(`${pkg.path}: test/main.c`, readFileSync(file, 'utf8'), scratch), stated: ['ok'] };
  await Promise.all(
    toolchains.map((toolchain) =>
      check(`${program.name} [${toolchain.name}]`, () => runExample(program, toolchain, FLAGS)),
    ),
  );
}
