// The text of the files by which each module system reaches an entry. docs/architecture.md says who takes which.

/** Lets `require` give the routine itself, and still serves `import { name }` that has been compiled to `require`. */
function exportRoutine(local: string, name: string): string {
  return `module.exports = Object.defineProperties(${local}, { default: { value: ${local} }, ${name}: { value: ${local} } });`;
}

/** `a, b as c` as [['a', 'a'], ['b', 'c']]. */
function pairsOf(list: string): string[][] {
  return list
    .split(',')
    .map((item) => item.trim().split(' as '))
    .filter(([first]) => first)
    .map(([first, second = first]) => [first, second]);
}

const field = (key: string, value: string): string => (key === value ? key : `${key}: ${value}`);

/**
 * A bundle from rolldown as CommonJS. Rolldown's own CommonJS reads each import from an object, or through a getter,
 * on every use; constants keep a call into another package as fast as it is between ES modules.
 */
export function toCommonJs(code: string, routine: string | undefined): string {
  const exported = new Map<string, string>();
  const body = code
    .replace(/^import (?:([\w$]+),? )?(?:\{([^}]*)\} )?from (".*");$/gm, (_, main, list = '', from) => {
      const pairs = [...(main ? [['default', main]] : []), ...pairsOf(list)];
      return `const { ${pairs.map(([key, local]) => field(key, local)).join(', ')} } = require(${from});`;
    })
    .replace(/^import (".*");$/gm, 'require($1);')
    .replace(/^export \{([^}]*)\}(?: from (".*"))?;$/gm, (_, list, from) => {
      for (const [local, key] of pairsOf(list)) exported.set(key, from ? `require(${from}).${local}` : local);
      return '';
    });
  const left = /^(import|export)\b.*/m.exec(body);
  if (left) throw new Error(`Cannot write as CommonJS: ${left[0]}`);
  if (routine && exported.size !== 2) throw new Error(`${routine} must be its package's only export, beside types`);
  const ending = routine
    ? exportRoutine(exported.get(routine) as string, routine)
    : `module.exports = { ${[...exported].map(([key, value]) => field(key, value)).join(', ')} };`;
  return `"use strict";\n${body.trimEnd()}\n${ending}\n`;
}

/** Node's ES module: the very objects of index.cjs. */
export function nodeWrapper(names: readonly string[], routine?: string): string {
  const exports = routine
    ? `export { main as default, main as ${routine} };`
    : `export const { ${names.join(', ')} } = main;`;
  return `import main from './index.cjs';\n${exports}\n`;
}

/** What a bundler takes for `require`: the routine of index.js, so that a bundle holds it once however it is loaded. */
export function bundlerShim(routine: string): string {
  return `const { default: main } = require('./index.js');\n${exportRoutine('main', routine)}\n`;
}
