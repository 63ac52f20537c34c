// What an editor shows for the installed routines, from TypeScript's own language service.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { check } from '../lib/checks.ts';
import { isCore, type Package, routineName } from '../lib/packages.ts';
import { installTools } from '../lib/shell.ts';
import type { Project } from './project.ts';

interface Shown {
  hovers: { head: string; doc: string; example: string }[];
  errors: string[];
}

export async function checkEditor(project: Project, packages: readonly Package[]): Promise<void> {
  const routines = packages.filter((pkg) => !isCore(pkg));
  const compiler = join(installTools('install'), 'node_modules/typescript-5.9');
  for (const way of ['import', 'require']) {
    await check(`each routine hovers as a signature with an example, by ${way}`, async () => {
      const { hovers, errors } = await project.report<Shown>(
        'editor.cjs',
        compiler,
        way,
        ...routines.map(({ path }) => path),
      );
      const poor = routines.filter((pkg, i) => {
        const { head, doc, example } = hovers[i];
        const isConstructor = /^[A-Z]/.test(routineName(pkg) as string) || pkg.path.endsWith('/ctor');
        return !(isConstructor || /function \w+[<(]/.test(head)) || !/```ts\n.*\(/s.test(doc) || !example.includes('(');
      });
      assert.deepEqual(
        poor.map(({ path }) => path),
        [],
      );
      assert.match(errors.join(), /\(x: .*, options\?: /);
      assert.doesNotMatch(errors.join(), /Reducer|Accelerated/);
    });
  }
}
