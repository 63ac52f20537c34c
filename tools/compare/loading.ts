import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../lib/shell.ts';
import { table } from './table.ts';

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

/** The best of five fresh processes. The script is of the kind that it loads, as a user's would be. */
function best(extension: string, statement: string): number {
  const script = join(root, `.cache/compare/load.${extension}`);
  writeFileSync(
    script,
    `const start = process.hrtime.bigint(); ${statement}; const end = process.hrtime.bigint(); console.log(Number(end - start) / 1e6);`,
  );
  return Math.min(...Array.from({ length: 5 }, () => Number(execFileSync(process.execPath, [script]))));
}

/** The table of milliseconds to load single packages, and a namespace of the whole library. */
export function timeLoading(): string {
  const rows = [...PATHS, 'stats'].map((path) => {
    const name = PATHS.includes(path) ? `@numlet/${path.replaceAll('/', '-')}` : `numlet/${path}`;
    const peer = JSON.stringify(join(root, 'tools/compare/node_modules/@stdlib', path));
    const times = [
      best('mjs', `await import('${name}')`),
      best('cjs', `require('${name}')`),
      best('cjs', `require(${peer})`),
    ];
    return [name, ...times.map((ms) => ms.toFixed(0))];
  });
  return table(['Milliseconds to load', '`import`', '`require`', "stdlib's `require`"], rows);
}
