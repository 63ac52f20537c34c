// The scalar C API: a header for each package, and for each core one source, which is translated from its TypeScript.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn, type Package, packageAt } from '../lib/packages.ts';
import { Failure, root, update } from '../lib/shell.ts';
import { localName } from './functions.ts';
import { sourceAt } from './source.ts';
import { Unit } from './unit.ts';

/** A function of a public header. */
export interface CFunction {
  name: string;
  comment: string;
  parameters: [type: 'double' | 'bool', name: string][];
  /** The module of the core, and its export that takes those parameters and then the flags. */
  target: [file: string, name: string];
  flags: boolean[];
}

export const headerPathOf = (pkg: Package): string => `numlet/${pkg.path.replaceAll('-', '_')}.h`;

/** The text of a package's header. `core` has the source. */
export function headerOf(pkg: Package, core: string, functions: readonly CFunction[]): string {
  const guard = headerPathOf(pkg).replace(/\W/g, '_').toUpperCase();
  const prototypes = functions.map(({ name, comment, parameters }) => {
    const list = parameters.map(([type, parameter]) => `${type} ${localName(parameter)}`);
    return `// ${comment}\nNUMLET_EXTERN double ${name}(${list.join(', ')});`;
  });
  return `#ifndef ${guard}
#define ${guard}

#include "numlet/${core}/linkage.h"

${prototypes.join('\n\n')}

#endif
`;
}

/** Writes a core's src/translated.c, unless nothing that goes into it has changed. */
export function translateCore(path: string, functions: readonly CFunction[]): void {
  const core = packageAt(path);
  const folders = [
    join(root, 'tools/translate'),
    ...[core, packageAt('base/special')].map(({ dir }) => join(dir, 'lib')),
  ];
  const hash = createHash('sha1').update(JSON.stringify(functions));
  for (const file of folders.flatMap((dir) => filesIn(dir, /^(?!generated).*\.ts$/))) hash.update(readFileSync(file));
  const banner = `// Written by the build, from the TypeScript of ${path} (${hash.digest('hex')}).\n`;
  const output = join(core.dir, 'src/translated.c');
  if (existsSync(output) && readFileSync(output, 'utf8').startsWith(banner)) return;

  const unit = new Unit();
  for (const { name, parameters, target, flags } of functions) {
    const declaration = sourceAt(join(core.dir, target[0])).find(target[1]);
    if (!declaration) throw new Failure(`${core.folder}/${target[0]} has no ${target[1]}`);
    const typed = parameters.map(([type, parameter]) => ({ type, name: parameter }));
    unit.add(name, { parameters: typed, result: 'double' }, declaration, flags);
  }
  const includes = ['base/special/javascript', `${path}/twins`].map((header) => `#include "numlet/${header}.h"\n`);
  update(output, `${banner}${includes.sort().join('')}\n${unit.text}`);
}
