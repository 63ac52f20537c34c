// The manual's examples, as a newcomer runs them: pasted into a project that has only what their page names.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { check } from '../lib/checks.ts';
import { root } from '../lib/shell.ts';
import type { Project } from './project.ts';

/** What docs/examples/README.md has a user install beside numlet. The test's registry has only our own packages. */
const FOR_PROGRAMS = ['d3-dsv', 'vega', 'vega-lite', 'vega-datasets'];

export async function checkExamples(project: Project, page: string): Promise<void> {
  const blocks = [...readFileSync(page, 'utf8').matchAll(/^```js\n(.*?)^```/gms)];
  await check(`the examples of ${relative(project.dir, page)} run as pasted`, async () => {
    assert(blocks.length > 0, 'it has none');
    for (const [, code] of blocks) {
      await project.run(process.execPath, project.put('pasted.mjs', code.replace(/^.*\/\/ throws .*$/gm, '')));
    }
  });
}

export async function checkPrograms(project: Project): Promise<void> {
  for (const name of FOR_PROGRAMS)
    symlinkSync(join(root, 'node_modules', name), join(project.dir, 'node_modules', name));
  cpSync(join(project.dir, 'node_modules/numlet/docs/examples'), join(project.dir, 'examples'), { recursive: true });
  for (const name of ['strikes', 'seasons']) {
    await check(`${name}.mjs runs`, async () => assert(await project.run(process.execPath, `examples/${name}.mjs`)));
  }
}
