// A path that is only another name for a routine. The routine's manifest lists it under `numlet.aliases`.

import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { describe } from '../lib/manifest.ts';
import { codeBlocks } from '../lib/markdown.ts';
import { DERIVED, type Package, packageIn, routineName, traitsOf } from '../lib/packages.ts';
import { withSpecifiers } from '../lib/syntax.ts';
import type { Derivation } from './derivation.ts';

function derivationOf(target: Package, path: string, name: string): Derivation {
  const pkg = packageIn(`${DERIVED}/${path}`);
  const page = `${target.folder}/README.md`;
  const text = readFileSync(join(target.dir, 'README.md'), 'utf8');
  const [signatures, example] = ['ts', 'js'].map((language) => codeBlocks(text, language)[0]);
  const imports = `import alias from '${pkg.name}';\nimport original from '${target.name}';`;
  const moved = (specifier: string): string =>
    specifier.startsWith('.')
      ? posix.relative(`${pkg.folder}/benchmark`, `${target.folder}/benchmark/${specifier}`)
      : specifier;
  const files = {
    'lib/index.ts': `import main from '${target.name}';\n\nexport { main as default, main as ${name} };\n`,
    'README.md': `# ${pkg.name}

${describe(target)}

\`\`\`ts
${signatures}\`\`\`

\`${name}\` is another name for [${routineName(target)}](${posix.relative(pkg.folder, page)}): the two are one function.

\`\`\`js
${example.replace(`'numlet/${target.path}'`, `'numlet/${path}'`)}\`\`\`
`,
    'test/test.ts': `${imports}
import { test } from '@numlet/testing';

test('${path} is ${target.path}', (t) => t.equal(alias, original));
`,
    'docs/types/test.ts': `${imports}\n\nexport const same: [typeof original, typeof alias] = [alias, original];\n`,
    'benchmark/benchmark.ts': withSpecifiers(
      readFileSync(join(target.dir, 'benchmark/benchmark.ts'), 'utf8'),
      'ts',
      moved,
    ),
  };
  return { pkg, files, page };
}

export function deriveAliases(written: readonly Package[]): Derivation[] {
  return written.flatMap((target) =>
    Object.entries(traitsOf(target).aliases ?? {}).map(([path, name]) => derivationOf(target, path, name)),
  );
}
