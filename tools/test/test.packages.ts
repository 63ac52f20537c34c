import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { status } from '@numlet/base-native';
import { addonFile } from '@numlet/base-native/kit';
import { test } from '@numlet/testing';
import { allPackages, filesIn, hasAddon, packageAt } from '../lib/packages.ts';

const require = createRequire(import.meta.url);
const routines = allPackages().filter((pkg) => !pkg.path.startsWith('base/'));

test('require, the default import and the named import of a routine are the same function', async (t) => {
  for (const { name } of routines) {
    const { default: routine, ...named } = await import(name);
    t.equal(typeof routine, 'function', name);
    t.equal(require(name), routine, `${name} by require`);
    t.ok(Object.values(named).includes(routine), `${name} by name`);
  }
});

test("a routine's methods can be imported by name", async (t) => {
  const missing = [];
  for (const { name } of routines) {
    const { default: routine, ...named } = await import(name);
    // A constructor's static methods need their class.
    if (Object.getOwnPropertyNames(routine.prototype ?? {}).length > 1) continue;
    for (const key of Object.keys(routine))
      if (typeof routine[key] === 'function' && named[key] !== routine[key]) missing.push(`${name}: ${key}`);
  }
  t.deepEqual(missing, []);
});

test('every routine has tests, declaration tests and a benchmark', (t) => {
  for (const { dir, path } of routines) {
    for (const file of ['test/test.ts', 'docs/types/test.ts', 'benchmark/benchmark.ts'])
      t.ok(existsSync(join(dir, file)), `${path}/${file}`);
  }
});

// Elsewhere a machine with no compiler may test the JavaScript path alone.
if (process.env.CI || status().available.length > 1) {
  test('every addon is built, and loads', (t) => {
    for (const { dir, name } of allPackages().filter(hasAddon))
      t.equal(typeof require(addonFile(dir)).attach, 'function', name);
  });
}

test('an addon calls only those functions of Node-API that it finds on Windows', (t) => {
  const host = readFileSync(join(packageAt('base/native').dir, 'src/binding/windows_host.h'), 'utf8');
  const files = allPackages().flatMap(({ dir }) =>
    ['src', 'include'].flatMap((part) => filesIn(join(dir, part), /\.[ch]$/)),
  );
  const calls = files
    .filter((file) => !file.endsWith('huge_pages.h'))
    .flatMap((file) => readFileSync(file, 'utf8').match(/\bnapi_\w+(?=\()/g) ?? []);
  t.ok(calls.includes('napi_get_cb_info'));
  t.deepEqual(
    [...new Set(calls)].filter((name) => !host.includes(`X(${name})`)),
    [],
  );
});
