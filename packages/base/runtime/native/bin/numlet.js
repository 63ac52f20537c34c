#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { cmake, gyp, kernels, rebuild } from '@numlet/base-native/kit';
import { bench, installedFile } from './bench.js';

const USAGE = `Usage: numlet <command> [<routine>...] [--stdlib <folder>]
       numlet check-stdlib [<folder>] [--write]

  bench     runs a routine's benchmark; BENCH_SIZES=10,1e6 sets its sizes, and BENCH_TIME the seconds for a figure
  cflags    the compiler flags and include folders
  sources   the C sources
  cmake     a CMake script that defines the target numlet::numlet
  json      { includes, sources, flags }, with absolute paths
  rebuild   compiles the addons for this machine

A routine is a path, such as blas/base/daxpy, or a package's name. With none, each command but bench takes all
that are installed.
--stdlib writes headers that forward stdlib's C names to numlet's into the folder, and adds it to the include folders.

check-stdlib lists a project's stdlib imports, and with --write rewrites those that move.`;

/** Its code is in the whole library alone, which is either this file's own or the project's. */
async function checkStdlib(folders, { write }) {
  const path = 'dist/lib/base/stdlib-check/bin/command.js';
  const own = fileURLToPath(new URL(`../../../../../${path}`, import.meta.url));
  const file = import.meta.url.includes('/dist/lib/') && existsSync(own) ? own : installedFile('numlet', path);
  if (!file) throw new Error('numlet: check-stdlib needs the whole library: npm install numlet');
  const command = await import(pathToFileURL(file));
  const { text, failures } = command.checkStdlib(join(file, '../../../../../..'), folders, write);
  console.log(text);
  if (failures.length > 0) throw new Error(failures.join('\n'));
}

const commands = {
  bench,
  'check-stdlib': checkStdlib,
  cflags(routines, options) {
    const { flags, includes } = gyp(routines, options);
    console.log(flags, includes.replace(/"[^"]*"|\S+/g, '-I$&'));
  },
  sources: (routines, options) => console.log(gyp(routines, options).sources),
  cmake: (routines, options) => process.stdout.write(cmake(routines, options)),
  json: (routines, options) => console.log(JSON.stringify(kernels(routines, options), null, 2)),
  async rebuild(routines) {
    for await (const file of rebuild(routines)) console.log(`Built ${relative('.', file)}`);
  },
};

try {
  const options = { stdlib: { type: 'string' }, write: { type: 'boolean' }, help: { type: 'boolean', short: 'h' } };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const [command, ...routines] = positionals;
  if (values.help) console.log(USAGE);
  else if (values.write && command !== 'check-stdlib') throw new Error('numlet: only check-stdlib takes --write');
  else if (Object.hasOwn(commands, command)) await commands[command](routines, values);
  else throw new Error(command ? `numlet: there is no command ${command}\n\n${USAGE}` : USAGE);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
