// The manual's examples, as a newcomer runs them: pasted into a project that has only what their page names.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { check, output } from '../lib/checks.ts';
import { bin, root } from '../lib/shell.ts';
import type { Project } from './project.ts';

/** What docs/examples/README.md has a user install beside numlet. The test's registry has only our own packages. */
const FOR_PROGRAMS = ['d3-dsv', 'vega', 'vega-lite', 'vega-datasets', '@types'];

export async function checkExamples(project: Project, page: string): Promise<void> {
  const blocks = [...readFileSync(page, 'utf8').matchAll(/^```js\n(.*?)^```/gms)];
  await check(`the examples of ${relative(project.dir, page)} run as pasted`, async () => {
    assert(blocks.length > 0, 'it has none');
    for (const [, code] of blocks) {
      await project.run(process.execPath, project.put('pasted.mjs', code.replace(/^.*\/\/ throws .*$/gm, '')));
    }
  });
}

/** Runs a page's commands for the four uses, with its C program as main.c. */
export function checkFourUses(project: Project, page: string): Promise<boolean> {
  return check(`the four uses of ${page} run as pasted`, async () => {
    const text = readFileSync(page, 'utf8');
    const [program, commands] = [/^```c\n(.*?)^```/ms, /^```sh\n([^`]*numlet bench.*?)^```/ms].map(
      (block) => block.exec(text)?.[1] ?? '',
    );
    project.put('main.c', program);
    assert.match(await project.shell(`export BENCH_TIME=0.001 BENCH_SIZES=16\n${commands}`), /\d [nµm]?s\b/);
    // This imports the kit, which a fresh clone has only after its build.
    const { assertPrinted } = await import('../c/examples.ts');
    assertPrinted(await project.run('./a.out'), program.match(/(?<=\/\/ => ).*/g) ?? []);
  });
}

/** Follows docs/examples/README.md, in a folder of its own within `project`. */
export async function checkPrograms(project: Project): Promise<void> {
  const dir = join(project.dir, 'programs');
  project.put('programs/package.json', '{ "type": "module" }');
  mkdirSync(join(dir, 'node_modules'));
  for (const name of FOR_PROGRAMS) symlinkSync(join(root, 'node_modules', name), join(dir, 'node_modules', name));
  cpSync(join(project.dir, 'node_modules/numlet/docs/examples'), join(dir, 'examples'), { recursive: true });
  const programs = readFileSync(join(dir, 'examples/README.md'), 'utf8').match(/(?<=^\| \[)\w+\.ts/gm) ?? [];
  const files = programs.map((name) => `examples/${name}`);
  const node = (...args: string[]): Promise<string> => output(process.execPath, args, { cwd: dir, env: project.env });
  await Promise.all([
    check('the ten examples are strict TypeScript', async () => {
      assert.equal(files.length, 10);
      const flags = '--strict --noEmit --skipLibCheck --allowImportingTsExtensions --module node20 --types node';
      await node(bin('typescript', 'tsc'), ...flags.split(' '), ...files);
    }),
    ...files.map((file) => check(`${file} runs`, async () => assert(await node(bin('tsx', 'tsx'), file)))),
  ]);
}
