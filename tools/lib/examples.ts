// Runs the `js` blocks of a Markdown file, and checks the comments that state a result:
//   sum(x); // => 6                      as console.log prints it; white space and a typed array's `(3)` are optional
//   mean(x); // => ~0.333                a number after ~ is compared to the digits shown
//   sum(-1); // throws TypeError: sum:   the start of the error's text
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { type AnyNode, type Comment, parse } from 'acorn';
import tape from 'tape';
import { root } from './shell.ts';

const NUMBER = /(~?-?\d+(?:\.\d+)?(?:e[-+]?\d+)?)/;

/** Whether a printed value is the one stated. */
export function matches(printed: string, stated: string): boolean {
  const parts = (text: string): string[] => text.replace(/(?<=Array)\(\d+\)|\s/g, '').split(NUMBER);
  const [actual, expected] = [parts(printed), parts(stated)];
  const agrees = (part: string, i: number): boolean => {
    if (!/^~-?\d/.test(part)) return part === actual[i];
    const [digits, exponent = '0'] = part.slice(1).split('e');
    const unit = 10 ** (Number(exponent) - (digits.split('.')[1] ?? '').length);
    return Math.abs(Number(actual[i]) - Number(part.slice(1))) <= unit / 2;
  };
  return actual.length === expected.length && expected.every(agrees);
}

/** Rewrites each statement that is followed by a stated result into a call of `$stated`. */
export function instrument(code: string): string {
  const comments: Comment[] = [];
  const { body } = parse(code, { ecmaVersion: 'latest', sourceType: 'module', onComment: comments });
  const text = (node: AnyNode): string => code.slice(node.start, node.end);
  const claims = comments.filter((comment) => /^ (=>|throws) /.test(comment.value));
  const lines = body.map((statement) => {
    const index = claims.findIndex(
      (claim) => claim.start >= statement.end && !code.slice(statement.end, claim.start).trim(),
    );
    if (index < 0) return text(statement);
    // A result runs on over the comment lines directly below it that are indented further.
    const [claim] = claims.splice(index, 1);
    const rest = /^(\n\/\/ {2,}.*)*/.exec(code.slice(claim.end))?.[0].replaceAll('\n//', ' ') ?? '';
    const check = (node: AnyNode): string =>
      `$stated(() => (${text(node)}), ${JSON.stringify(claim.value.trim() + rest)});`;
    if (statement.type === 'ExpressionStatement') return check(statement.expression);
    if (statement.type === 'VariableDeclaration') return `${text(statement)} ${check(statement.declarations[0].id)}`;
    throw new SyntaxError(`no value to compare with "${claim.value}"`);
  });
  if (claims.length > 0) throw new SyntaxError(`"${claims[0].value}" follows no top-level statement`);
  return lines.join('\n');
}

function verify(t: tape.Test, evaluate: () => unknown, claim: string): void {
  if (claim.startsWith('=>')) {
    const printed = inspect(evaluate(), { depth: 6 });
    t.ok(matches(printed, claim.slice(2)), `states ${claim}, and gives ${printed}`);
    return;
  }
  let thrown = 'nothing';
  try {
    evaluate();
  } catch (error) {
    thrown = String(error);
  }
  t.ok(thrown.startsWith(claim.slice('throws '.length)), `states "${claim}", and throws ${thrown}`);
}

const PRELUDE = `import { createRequire as $createRequire } from 'node:module';
const require = $createRequire(import.meta.url), console = { log() {} }, { $stated } = globalThis;\n`;

export function testExamples(file: string): void {
  const name = relative(root, file);
  for (const [i, [, code]] of [...readFileSync(file, 'utf8').matchAll(/^```js\n(.*?)^```/gms)].entries()) {
    tape(`${name}: example ${i + 1}`, async (t) => {
      // Inside the repository, so that the example's imports resolve.
      const script = join(root, '.cache/examples', `${name}.${i}.mjs`);
      mkdirSync(dirname(script), { recursive: true });
      writeFileSync(script, PRELUDE + instrument(code));
      Object.assign(globalThis, { $stated: (evaluate: () => unknown, claim: string) => verify(t, evaluate, claim) });
      await import(pathToFileURL(script).href);
      t.pass('runs');
    });
  }
}
