import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../lib/shell.ts';

export interface Loading {
  path: string;
  /** Milliseconds: numlet by import and by require, and stdlib by require. */
  import: number;
  require: number;
  stdlib: number;
}

const PATHS = [
  'number/float64/base/to-words',
  'blas/base/gaxpy',
  'blas/ext/base/dvander',
  'stats/incr/mpcorrdist',
  'simulate/iter/cosine-wave',
  'math/special/abs',
  'ndarray/includes',
  'stats/mean',
];

/** The best of nine fresh processes. The script is of the kind that it loads, as a user's would be. */
function best(extension: string, statement: string): number {
  const script = join(root, `.cache/compare/load.${extension}`);
  writeFileSync(
    script,
    `const start = process.hrtime.bigint(); ${statement}; const end = process.hrtime.bigint(); console.log(Number(end - start) / 1e6);`,
  );
  return Math.min(...Array.from({ length: 9 }, () => Number(execFileSync(process.execPath, [script]))));
}

export function timeLoading(): Loading[] {
  return PATHS.map((path) => {
    const name = `@numlet/${path.replaceAll('/', '-')}`;
    const peer = JSON.stringify(join(root, 'tools/compare/node_modules/@stdlib', path));
    const row = {
      path,
      import: best('mjs', `await import('${name}')`),
      require: best('cjs', `require('${name}')`),
      stdlib: best('cjs', `require(${peer})`),
    };
    console.log(
      `loading ${path}: import ${row.import.toFixed(1)} ms, require ${row.require.toFixed(1)} ms, stdlib ${row.stdlib.toFixed(1)} ms`,
    );
    return row;
  });
}
