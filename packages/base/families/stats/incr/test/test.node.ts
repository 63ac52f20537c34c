import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { test } from '@numlet/testing';
import { measured } from './measured.ts';

test('an update allocates nothing, with every kind of accumulator in use', (t) => {
  const script = fileURLToPath(new URL('allocation.ts', import.meta.url));
  // Compiling on the main thread makes the outcome independent of the load; coverage would turn optimisation off.
  const args = ['--no-concurrent-recompilation', '--no-use-osr', '--import', 'tsx', script];
  const env = { ...process.env, NODE_V8_COVERAGE: '' };
  const bytes = JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8', env }));
  // The smallest object has 16 bytes; what remains is the measurement's own.
  for (const name of Object.keys(measured)) t.ok(bytes[name] < 1, `${name}: ${bytes[name]} bytes an update`);
});
