// Writes the modules in a package's lib/generated. V8 tunes a loop to the arrays and functions that it has met, so a
// loop that serves several is slow for all of them. The source has each loop once, and each use gets a module of its own:
//   ./generated/sum.float32.js   is a copy of lib/sum.ts, one for each label that is imported
//   ./generated/loops.js         has the loops of an element-wise function, from the template below
//   ./generated/dists.js         hands on the exports of each module in lib/dists, so that no list is kept by hand
//   ./generated/wasm.js          has the package's WebAssembly, in hexadecimal, which gzips a quarter smaller than base64

import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { replaceFiles } from './library.ts';
import { filesIn, type Package } from './packages.ts';
import { Failure } from './shell.ts';
import { wasmOf } from './wasm.ts';

const INPUTS = ['x', 'y', 'z'];

/** The arithmetics that get a loop each. */
const FLOATS = ['float64', 'float32'];

/** A function that makes the unrolled loop of `f`. V8 checks each array once for each pass of a loop. */
function loopOf(arity: number): string {
  const inputs = INPUTS.slice(0, arity);
  const all = ['out', ...inputs];
  const step = `out[(iout += sout)] = f(${inputs.map((name) => `${name}[(i${name} += s${name})]`).join(', ')});`;
  return `byRuns((n, ${all.map((name) => `${name}, s${name}, i${name}`).join(', ')}) => {
    for (${all.map((name) => `i${name} -= s${name}`).join(', ')}; n >= 4; n -= 4) {
      ${[step, step, step, step].join('\n      ')}
    }
    for (; n > 0; n--) ${step}
  })`;
}

function loopsModule(): string {
  const makers = INPUTS.map((_, index) => {
    const arity = index + 1;
    const f = `f: (${INPUTS.slice(0, arity)
      .map((name) => `${name}: number`)
      .join(', ')}) => number`;
    return `export const loops${arity} = (${f}): Loops => ({
  arity: ${arity},
  scalar: f,
${FLOATS.map((storage) => `  ${storage}: ${loopOf(arity)},\n`).join('')}});

export const integerLoop${arity} = (${f}): Loop =>\n  ${loopOf(arity)};
`;
  });
  return `import { byRuns, type Loop, type Loops } from '@numlet/base-elementwise';\n\n${makers.join('\n')}`;
}

async function textOf(
  pkg: Package,
  name: string,
  label: string,
  wasm: () => Promise<Buffer>,
): Promise<[origin: string, text: string]> {
  if (label)
    return [`../${name}.ts`, readFileSync(join(pkg.dir, `lib/${name}.ts`), 'utf8').replaceAll("from './", "from '../")];
  if (name === 'loops') return ['tools/lib/generate.ts', loopsModule()];
  const modules = filesIn(join(pkg.dir, 'lib', name), /\.ts$/).map((file) => basename(file, '.ts'));
  if (modules.length > 0)
    return [`../${name}`, modules.map((stem) => `export * from '../${name}/${stem}.js';\n`).join('')];
  if (name !== 'wasm') throw new Failure(`${pkg.path}: the build cannot write generated/${name}.js`);
  return ['the C', `export const bytes: string = '${(await wasm()).toString('hex')}';\n`];
}

export async function generate(pkg: Package, all: readonly Package[], compilesWasm = true): Promise<void> {
  const lib = join(pkg.dir, 'lib');
  const sources = filesIn(lib, /^(?!generated\/).*\.ts$/).map((file) => readFileSync(file, 'utf8'));
  const files: Record<string, string> = {};
  for (const [, name, label = ''] of sources.flatMap((text) => [
    ...text.matchAll(/from '\.\/generated\/([\w-]+)(\.\w+)?\.js'/g),
  ])) {
    const [origin, text] = await textOf(pkg, name, label, () => wasmOf(pkg, all, compilesWasm));
    files[`${name}${label}.ts`] = `// Written by the build, from ${origin}.\n${text}`;
  }
  replaceFiles(join(lib, 'generated'), files);
}
