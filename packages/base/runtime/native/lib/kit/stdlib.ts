/// <reference types="node" />
// Derives headers with stdlib's paths and names from numlet's own, so that the two cannot drift apart.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';

/** The groups of routines whose C API follows stdlib's. */
const FORWARDED =
  /^(blas\/base|blas\/ext\/base|stats\/strided|math\/base\/special|stats\/base\/dists\/\w+|number\/\w+\/base|complex\/\w+)\/\w+$/;

const PROTOTYPE = /^(?:static inline |NUMLET_EXTERN )?(\w[\w ]*[ *])(numlet_\w+)\(([^()]*)\)\s*[;{]/gm;

/** stdlib has this in a package of its own. Its integer is 32 bits wide unless the program says otherwise. */
const SHARED = `#include "numlet/base/native.h"

#ifndef CBLAS_INT
#define CBLAS_INT int32_t
#endif

#ifndef API_SUFFIX
#define API_SUFFIX(name) name
#endif

typedef enum CBLAS_LAYOUT { CblasRowMajor = NUMLET_ROW_MAJOR, CblasColMajor = NUMLET_COLUMN_MAJOR } CBLAS_LAYOUT;

typedef enum CBLAS_TRANSPOSE {
  CblasNoTrans = NUMLET_NO_TRANSPOSE,
  CblasTrans = NUMLET_TRANSPOSE,
  CblasConjTrans = NUMLET_CONJUGATE_TRANSPOSE
} CBLAS_TRANSPOSE;`;

const renamed = (text: string): string => text.replace(/\bnumlet_/g, 'stdlib_');

/** The reference BLAS routines have the prefix `c_`; all others only change the library's name. */
function stdlibName(path: string, name: string): string {
  const routine = /^blas\/base\/(\w+)$/.exec(path)?.[1];
  return routine ? name.replace(new RegExp(`^numlet_(\\w+_)?(?=${routine})`), 'c_') : renamed(name);
}

/** A function with stdlib's integer and layout types, so that format strings and function pointers still fit. */
function wrapper(alias: string, result: string, name: string, list: string): string {
  const retyped = (text: string): string =>
    renamed(
      text
        .replace(/\bint64_t\b(?! \*)/, 'CBLAS_INT')
        .replace('numlet_order_t', 'CBLAS_LAYOUT')
        .replace('numlet_transpose_t', 'CBLAS_TRANSPOSE'),
    );
  // Beside float arrays stdlib's scalars are floats, where ours are doubles as in JavaScript.
  const narrowed = /float \*/.test(list) ? list.replace(/\bdouble\b(?! \*)/g, 'float') : list;
  const parameters = narrowed.split(',').map((parameter) => parameter.trim());
  const values = parameters.map((parameter) =>
    parameter.replace(/^.*[ *]/, /numlet_(order|transpose)_t/.exec(parameter)?.[0].replace(/.+/, '($&)') ?? ''),
  );
  const returns = { 'void ': '', 'int64_t ': 'return (CBLAS_INT)' }[result] ?? 'return ';
  return `static inline ${retyped(result)}${alias}(${parameters.map(retyped).join(', ')}) {
  ${returns}${name}(${values.join(', ')});
}`;
}

function forward(path: string, header: string): string {
  const code = header.replace(/\/\/.*/g, '');
  const captured = (pattern: RegExp): string[] => [...code.matchAll(pattern)].map((match) => match[1]);
  const used = captured(/^#include "numlet\/(.+)\.h"/gm).filter((other) => FORWARDED.test(other));
  const functions = [...code.matchAll(PROTOTYPE)].map(([, result, name, list]) =>
    /\b(int64_t|numlet_order_t)\b/.test(result + list)
      ? wrapper(stdlibName(path, name), result, name, list)
      : `#define ${stdlibName(path, name)} ${name}`,
  );
  const strided = /^(blas|stats\/strided)\//.test(path);
  return [
    `#include "numlet/${path}.h"`,
    ...[...(strided ? ['blas/base/shared'] : []), ...used].map((other) => `#include "stdlib/${other}.h"`),
    '',
    ...captured(/^(?:typedef .*|\}) (numlet_\w+_t);/gm).map((type) => `typedef ${type} ${renamed(type)};`),
    ...functions,
  ].join('\n');
}

function write(folder: string, path: string, body: string): void {
  const file = join(folder, `stdlib/${path}.h`);
  const guard = `NUMLET_STDLIB_${path.replace(/\W/g, '_').toUpperCase()}_H`;
  const text = `// Written by numlet's kit.\n#ifndef ${guard}\n#define ${guard}\n\n${body}\n\n#endif\n`;
  // An unchanged header keeps its date, or make would compile everything again.
  if (existsSync(file) && readFileSync(file, 'utf8') === text) return;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

export function writeStdlibHeaders(includes: readonly string[], folder: string): void {
  write(folder, 'blas/base/shared', SHARED);
  for (const dir of includes.map((include) => join(include, 'numlet'))) {
    for (const file of readdirSync(dir, { recursive: true }) as string[]) {
      const path = file.slice(0, -2).replaceAll(sep, '/');
      if (file.endsWith('.h') && FORWARDED.test(path)) {
        // stdlib keeps the hyphen in a distribution's folder.
        const theirs = path.startsWith('stats/base/dists/') ? path.replaceAll('_', '-') : path;
        write(folder, theirs, forward(path, readFileSync(join(dir, file), 'utf8')));
      }
    }
  }
}
