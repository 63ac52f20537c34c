// The C programs in the READMEs and the manual. In one, each `// =>` comment gives a line of the output.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { addonPackages, kernels } from '@numlet/base-native/kit';
import { put } from '../lib/checks.ts';
import { matches } from '../lib/examples.ts';
import { allPackages, type Package, publicHeader } from '../lib/packages.ts';
import { root } from '../lib/shell.ts';
import type { Toolchain } from './toolchain.ts';

export interface Example {
  name: string;
  source: string;
  /** The packages whose headers it includes, by numlet's names or stdlib's. */
  uses: Package[];
  stated: string[];
}

export function exampleOf(name: string, code: string, scratch: string): Example {
  const headers = [...code.matchAll(/^#include "(?:numlet|stdlib)\/(.+)"/gm)].map(
    (match) => `numlet/${match[1].replaceAll('-', '_')}`,
  );
  return {
    name,
    source: put(join(scratch, 'examples', `${name.replace(/\W+/g, '-')}.c`), code),
    uses: allPackages().filter((pkg) => headers.includes(publicHeader(pkg) ?? '')),
    stated: [...code.matchAll(/\/\/ => (.*)/g)].map((match) => match[1]),
  };
}

/** The `c` blocks of a Markdown file that are whole programs. */
export function examplesIn(file: string, scratch: string): Example[] {
  return [...readFileSync(file, 'utf8').matchAll(/^```c\n(.*?)^```/gms)]
    .filter(([, code]) => /\bint main\(/.test(code))
    .map(([, code], i) => exampleOf(`${relative(root, file)}: example ${i + 1}`, code, scratch));
}

export function assertPrinted(printed: string, stated: readonly string[]): void {
  const lines = printed.trimEnd().split('\n');
  assert(
    lines.length === stated.length && lines.every((line, i) => matches(line, stated[i])),
    `states ${JSON.stringify(stated)}, and prints ${JSON.stringify(lines)}`,
  );
}

/** Builds an example from what the kit lists for it and nothing more, and runs it. */
export async function runExample(example: Example, toolchain: Toolchain, more: readonly string[] = []): Promise<void> {
  assert(example.uses.length > 0, 'includes the header of no package');
  const stdlib = `${example.source}.include`;
  const names = example.uses.map((pkg) => pkg.name);
  const flags = kernels(names, { stdlib }).includes.map((dir) => `-I${dir}`);
  const objects = new Set(await toolchain.kernelObjects(example.uses.flatMap((pkg) => addonPackages(pkg.dir))));
  assertPrinted(
    await toolchain.run(await toolchain.link([...flags, ...more, example.source, ...objects])),
    example.stated,
  );
}
