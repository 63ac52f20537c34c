// Runs test files and Markdown examples in one process. It prints failures only, and then the counts, or sends
// those to its parent.
import { once } from 'node:events';
import { relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import tape from 'tape';
import { testExamples } from './examples.ts';
import { root } from './shell.ts';

interface Row {
  type: 'test' | 'assert' | 'end';
  id: number;
  test: number;
  name: string;
  ok?: boolean;
  skip?: boolean;
  actual?: unknown;
  expected?: unknown;
  error?: Error;
  at?: string;
}

const SHOWN_PER_TEST = 3;
const SLOW_MS = 5000;

const tally = { passed: 0, failed: 0, skipped: 0 };
const tests = new Map<number, { name: string; asserts: number; failures: number; start: number }>();
const show = (value: unknown): string => inspect(value, { maxArrayLength: 20, breakLength: 120 });

function report(row: Row): void {
  if (row.type === 'test' && row.skip) tally.skipped++;
  else if (row.type === 'test') tests.set(row.id, { name: row.name, asserts: 0, failures: 0, start: Date.now() });
  const test = tests.get(row.test);
  if (!test) return;
  if (row.type === 'assert') {
    test.asserts++;
    if (row.ok || ++test.failures > SHOWN_PER_TEST) return;
    console.log(`FAIL ${test.name}: ${row.name}`);
    if ('expected' in row) console.log(`  expected ${show(row.expected)}\n  actual   ${show(row.actual)}`);
    console.log(
      `  ${
        row.error?.stack
          ?.split('\n')
          .find((line) => /\/test\//.test(line))
          ?.trim() ?? row.at
      }`,
    );
  } else {
    if (test.asserts === 0) console.log(`FAIL ${test.name}: asserts nothing`);
    if (Date.now() - test.start > SLOW_MS) console.log(`slow (${Date.now() - test.start} ms): ${test.name}`);
    tally[test.asserts > 0 && test.failures === 0 ? 'passed' : 'failed']++;
  }
}

// Tape would otherwise start, and finish, before the later files have been imported.
const gate = tape as typeof tape & { wait(): void; run(): void };
gate.wait();
tape.createStream({ objectMode: true }).on('data', report);
tape.onFinish(() =>
  process.send ? process.send(tally) : console.log(`${tally.passed} passed, ${tally.failed} failed`),
);
const files: string[] = process.argv.length > 2 ? process.argv.slice(2) : (await once(process, 'message'))[0];
for (const file of files) {
  try {
    if (file.endsWith('.md')) testExamples(file);
    else await import(pathToFileURL(file).href);
  } catch (error) {
    tape(relative(root, file), async (t) => t.fail(show(error)));
  }
}
gate.run();
