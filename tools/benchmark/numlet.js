#!/usr/bin/env node
// The `numlet` command of a single routine, which may have no C and so lack the kit. npm links only one of the commands
// of this name, so this hands on to the full one whatever it cannot do.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { bench, installedFile } from './bench.js';

function fullCommand() {
  const inProject =
    installedFile('@numlet/base-native', 'bin/numlet.js') ??
    installedFile('numlet', 'dist/lib/base/native/bin/numlet.js');
  // pnpm hides a dependency's dependencies from the project.
  const beside = createRequire(import.meta.url).resolve.paths('@numlet/base-native');
  return inProject ?? beside.map((dir) => `${dir}/@numlet/base-native/bin/numlet.js`).find(existsSync);
}

const [command, ...routines] = process.argv.slice(2);
try {
  const full = fullCommand();
  if (full) await import(pathToFileURL(full));
  else if (command === 'bench') bench(routines);
  else
    throw new Error(
      'Usage: numlet bench <routine>...\n\ncheck-stdlib needs the whole library, numlet. The other commands need a package that has C.',
    );
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
