// npm run new -- <path>: starts a package whose test, example and benchmark already run.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { allPackages, type Package, packageIn } from './lib/packages.ts';
import { Failure } from './lib/shell.ts';
import sync from './sync.ts';

/** The files of a new package, by path. Its routine starts as the identity. */
export function scaffold(pkg: Package): Record<string, string> {
  const fn = pkg.path.replace(/^.*\//, '').replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  const load = `import ${fn} from '${pkg.name}';\n`;
  return {
    'lib/index.ts': `import { ${fn} } from './main.js';\n\nexport { ${fn} as default, ${fn} };\n`,
    'lib/main.ts': `/** Returns \`x\`. */\nexport function ${fn}(x: number): number {\n  return x;\n}\n`,
    'docs/types/test.ts': `${load}import { expectTypeOf } from 'expect-type';\n\nexpectTypeOf(${fn}(1)).toEqualTypeOf<number>();\n`,
    'test/test.ts': `${load}import { test } from '@numlet/testing';\n\ntest('${fn} returns its argument', (t) => {\n  t.equal(${fn}(1), 1);\n});\n`,
    'benchmark/benchmark.ts': `${load}import { benchCall } from '@numlet/benchmark';\n\nbenchCall('${fn}', () => ${fn}(1));\n`,
    'README.md': `# ${pkg.name}\n\nReturns its argument.\n\n\`\`\`ts\n${fn}(x): number\n\`\`\`\n\n\`\`\`js\n${load}\n${fn}(1); // => 1\n\`\`\`\n`,
  };
}

export default function create([path = '']: string[]): void {
  if (!/^[a-z][a-z0-9-]*(\/[a-z][a-z0-9-]*)+$/.test(path)) {
    throw new Failure('Give a path in lower case, such as: npm run new -- blas/base/dscal');
  }
  const pkg = packageIn(`packages/${path}`);
  const clash = allPackages().find((other) => other.name === pkg.name || pkg.folder.startsWith(`${other.folder}/`));
  if (clash || existsSync(pkg.dir)) throw new Failure(`${(clash ?? pkg).folder} is in the way`);
  for (const [name, text] of Object.entries(scaffold(pkg))) {
    mkdirSync(dirname(join(pkg.dir, name)), { recursive: true });
    writeFileSync(join(pkg.dir, name), text);
  }
  sync([]);
  console.log(`Started packages/${path}. Try: npm test -w ${pkg.name}`);
}
