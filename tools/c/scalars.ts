// The translated C, on the TypeScript's tables of expected values, and beside the TypeScript at odd arguments.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { addonPackages } from '@numlet/base-native/kit';
import { BOUNDS, type Case, errorOf, functionCases } from '@numlet/testing/probability';
import { cFunctionsOf } from '../derive/distributions/c.ts';
import { CORE, distributions, membersOf, tableOf } from '../derive/distributions/read.ts';
import { check, put } from '../lib/checks.ts';
import { type Package, packageAt, publicHeader } from '../lib/packages.ts';
import { readJson, root } from '../lib/shell.ts';
import type { CFunction } from '../translate/index.ts';
import { specialFunctions } from '../translate/special.ts';
import type { Toolchain } from './toolchain.ts';

type Args = (number | boolean)[];

interface Call {
  args: Args;
  expected: number;
  isRight(value: number): boolean;
}

/** A C function, and the calls that it is to answer. */
export interface Scalar {
  pkg: Package;
  declared: CFunction;
  calls: Call[];
}

/** A call is the index of its function, and room for this many arguments. */
const MOST_ARGUMENTS = 5;

const ODD = [NaN, Infinity, -Infinity, 0, -0, -1, -2.5, 0.25, 0.5, 1, 1, 2, 2, 3, 7, 7.5, 40, 1e-300, 1e300];
const ODD_CALLS = 80;

/** Lists of odd arguments, which the generator of Park and Miller picks. */
function oddArguments({ parameters }: CFunction): Args[] {
  let state = 1;
  const next = (): number => (state = (state * 48271) % 2147483647);
  return Array.from({ length: ODD_CALLS }, () =>
    parameters.map(([type]) => (type === 'bool' ? next() % 2 === 0 : ODD[next() % ODD.length])),
  );
}

function scalarOf(pkg: Package, declared: CFunction, routine: (...args: Args) => number, tabled: Call[]): Scalar {
  const odd = oddArguments(declared).map((args) => {
    const expected = routine(...args);
    // Each side is within the bound, though their libraries round differently.
    const isNear = (value: number) => Math.abs(value - expected) <= 2 * BOUNDS.hard * Math.abs(expected) + 1e-300;
    const isRight = (value: number) => Object.is(value, expected) || (Number.isFinite(expected) && isNear(value));
    return { args, expected, isRight };
  });
  return { pkg, declared, calls: [...tabled, ...odd] };
}

async function specialScalars(packages: readonly Package[]): Promise<Scalar[]> {
  const cases = functionCases(readJson(join(packageAt('base/special').dir, 'test/fixtures/mpmath.json')));
  const scalars = [...specialFunctions(packages)].map(async ([pkg, declared]) => {
    const tabled = cases
      .filter(({ routine }) => routine === declared.target[1])
      .map((item) => ({
        // A flag that a case leaves out has its default.
        args: declared.parameters.map(([, name], i) => item.args[i] ?? name === 'regularized'),
        expected: item.expected,
        isRight: (value: number) => errorOf(value, item) <= BOUNDS[item.kind],
      }));
    return scalarOf(pkg, declared, (await import(pkg.name)).default, tabled);
  });
  return Promise.all(scalars);
}

async function distributionScalars(packages: readonly Package[]): Promise<Scalar[]> {
  const { casesOf, errorIn } = await import(pathToFileURL(join(root, CORE, 'test/cases.ts')).href);
  const scalars: Scalar[] = [];
  for (const one of distributions()) {
    const cases: Record<string, (Case & { bound: number })[]> = casesOf(
      one.name,
      readJson(join(root, tableOf(one.name))),
    );
    for (const member of membersOf(one)) {
      const pkg = packages.find(({ path }) => path === `stats/base/dists/${one.name}/${member}`);
      if (!pkg) continue;
      const { default: routine } = await import(pkg.name);
      for (const [method, declared] of cFunctionsOf(one, member)) {
        const tabled = (cases[member] ?? [])
          .filter(({ variant }) => variant === method)
          .map((item) => ({
            args: declared.parameters.map((_, i) => item.args[i] ?? one.optional),
            expected: item.expected,
            isRight: (value: number) => errorIn(value, item) <= item.bound,
          }));
        scalars.push(scalarOf(pkg, declared, routine[method] ?? routine, tabled));
      }
    }
  }
  return scalars;
}

/** Those of the given packages. */
export const scalarsOf = async (packages: readonly Package[]): Promise<Scalar[]> => [
  ...(await specialScalars(packages)),
  ...(await distributionScalars(packages)),
];

/** It reads calls from one file, and writes their results to another. */
function programOf(scalars: readonly Scalar[]): string {
  const headers = new Set(scalars.map(({ pkg }) => `#include "${publicHeader(pkg)}"\n`));
  const cases = scalars.map(({ declared: { name, parameters } }, i) => {
    const args = parameters.map(([type], k) => `call[${k + 1}]${type === 'bool' ? ' != 0' : ''}`);
    return `    case ${i}: return ${name}(${args.join(', ')});\n`;
  });
  return `#include <stdio.h>
${[...headers].join('')}
static double answer(const double *call) {
  switch ((int)call[0]) {
${cases.join('')}  }
  return 0;
}

int main(int count, char **files) {
  FILE *in = fopen(files[count - 2], "rb"), *out = fopen(files[count - 1], "wb");
  double call[${MOST_ARGUMENTS + 1}];
  while (fread(call, sizeof call, 1, in) == 1) {
    const double result = answer(call);
    fwrite(&result, sizeof result, 1, out);
  }
  return fclose(in) | fclose(out);
}
`;
}

export async function checkScalars(scalars: readonly Scalar[], toolchain: Toolchain, scratch: string): Promise<void> {
  if (scalars.length === 0) return;
  const file = (name: string): string => join(scratch, 'scalars', toolchain.name, name);
  const rows = scalars.flatMap(({ calls }, i) =>
    calls.flatMap(({ args }) => [i, ...Array.from({ length: MOST_ARGUMENTS }, (_, k) => Number(args[k]))]),
  );
  const packages = [...new Set(scalars.map(({ pkg }) => pkg.dir))].flatMap((dir) => addonPackages(dir));
  const includes = new Set(packages.map(({ dir }) => `-I${join(dir, 'include')}`));
  const ran = await check(`the scalar functions run [${toolchain.name}]`, async () => {
    const objects = new Set(await toolchain.kernelObjects(packages));
    const program = await toolchain.link([...includes, put(file('main.c'), programOf(scalars)), ...objects]);
    await toolchain.run(program, [put(file('calls'), new Uint8Array(Float64Array.from(rows).buffer)), file('results')]);
  });
  if (!ran) return;
  const results = new Float64Array(new Uint8Array(readFileSync(file('results'))).buffer).values();
  for (const { declared, calls } of scalars) {
    const wrong = calls.flatMap(({ args, expected, isRight }) => {
      const value = results.next().value as number;
      return isRight(value) ? [] : `(${args}) is ${value}, not ${expected}`;
    });
    await check(`${declared.name} [${toolchain.name}]`, () => assert(wrong.length === 0, wrong.slice(0, 3).join('\n')));
  }
}
