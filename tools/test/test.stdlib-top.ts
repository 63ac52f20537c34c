// stdlib's most used packages load from the whole library, by stdlib's paths.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from '@numlet/testing';
import { bin, root } from '../lib/shell.ts';
import { TOP } from '../stdlib/top.ts';

const require = createRequire(import.meta.url);

test("each of stdlib's 300 most used packages is one function, by require and by import", async (t) => {
  t.equal(new Set(TOP).size, 300);
  for (const path of TOP) {
    const routine = require(`numlet/${path}`);
    t.equal(typeof routine, 'function', path);
    t.equal((await import(`numlet/${path}`)).default, routine, path);
  }
});

test("each of stdlib's 300 most used packages has a function's type, by require and by import", (t) => {
  // Inside the repository, `numlet` names the root package.
  mkdirSync(join(root, '.cache'), { recursive: true });
  const dir = mkdtempSync(join(root, '.cache/top-'));
  t.teardown(() => rmSync(dir, { recursive: true }));
  const head = `type Routine = ((...args: never) => unknown) | (new (...args: never) => unknown);
// Only \`any\` makes the condition true, and nothing can be given for \`never\`.
declare function typed<T extends Routine>(routine: T & (0 extends 1 & T ? never : unknown)): void;
// @ts-expect-error
typed(JSON.parse(''));`;
  const forms = {
    'import.mts': (path) => `from 'numlet/${path}'`,
    'require.cts': (path) => `= require('numlet/${path}')`,
  };
  for (const [file, form] of Object.entries(forms))
    writeFileSync(
      join(dir, file),
      [head, ...TOP.map((path, i) => `import f${i} ${form(path)}; typed(f${i});`)].join('\n'),
    );
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: 'node20',
    target: 'es2023',
    lib: ['es2023'],
    types: [],
  };
  writeFileSync(join(dir, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: Object.keys(forms) }));
  const { stdout, status } = spawnSync(process.execPath, [bin('typescript', 'tsc'), '-p', dir], { encoding: 'utf8' });
  t.equal(stdout, '');
  t.equal(status, 0);
});
