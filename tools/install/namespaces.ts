import assert from 'node:assert/strict';
import { build } from 'esbuild';
import { check } from '../lib/checks.ts';
import { innerName, lineOf, namespacesOf } from '../lib/namespaces.ts';
import type { Package } from '../lib/packages.ts';
import { sampleOf } from '../lib/sample.ts';
import type { Project } from './project.ts';

async function sizeOf(project: Project, contents: string): Promise<number> {
  const stdin = { contents, resolveDir: project.dir };
  return (await build({ stdin, bundle: true, minify: true, format: 'esm', write: false })).outputFiles[0].text.length;
}

/** The namespaces of an installed whole library. */
export async function checkNamespaces(project: Project, packages: readonly Package[]): Promise<void> {
  const members = namespacesOf(packages).flatMap(({ path, routines }) =>
    [...routines].map(([name, pkg]) => ({ path, name, pkg })),
  );
  await check('each namespace holds the very routines', async () => {
    const args = members.map(
      ({ path, name, pkg }) => `${path}:${[...lineOf(path).map(innerName), name].join('.')}=${pkg.path}`,
    );
    assert.deepEqual(await project.report('namespaces.mjs', ...args), []);
  });
  const firsts = members.filter((member, i) => member.path !== members[i - 1]?.path);
  for (const { path, name, pkg } of sampleOf(firsts, 20)) {
    await check(`numlet/${path} gives a bundle only what it uses`, async () => {
      const [shaken, single] = await Promise.all(
        [`export { ${name} } from 'numlet/${path}';`, `export { default as ${name} } from 'numlet/${pkg.path}';`].map(
          (code) => sizeOf(project, code),
        ),
      );
      // The minifier's names may differ.
      assert(shaken < 1.01 * single, `${shaken} bytes, where numlet/${pkg.path} takes ${single}`);
    });
  }
}
