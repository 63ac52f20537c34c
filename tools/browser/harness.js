// Stands for `tape` in a browser. The assertions are tape's own; only its runner, which needs Node's streams, is replaced.
// Loaded by a script tag, it runs the files in the page's query string and gives each result to `report`.
import Test from 'tape/lib/test';

const SHOWN_PER_TEST = 3;
const queue = [];
let refusals = 0;

export default function tape(name, body) {
  queue.push(new Test(name, body));
}

function runTest(test) {
  const problems = [];
  let asserts = 0;
  test.on('result', (row) => {
    asserts++;
    if (row.ok || typeof row === 'string' || problems.length >= SHOWN_PER_TEST) return;
    problems.push('expected' in row ? `${row.name}: expected ${row.expected}, actual ${row.actual}` : row.name);
  });
  return new Promise((resolve) => {
    test.once('end', () => resolve(asserts > 0 ? problems : ['asserts nothing']));
    test.run();
  });
}

function refusesEval() {
  try {
    return !Function('return true')();
  } catch (error) {
    return error instanceof EvalError;
  }
}

async function main() {
  // Tape's dependencies try eval, and do without. No other file may try.
  document.addEventListener('securitypolicyviolation', ({ sourceFile, blockedURI }) => {
    // Only trying tells whether WebAssembly is allowed, and the library tries once.
    if (blockedURI === 'wasm-eval' && ++refusals === 1) return;
    if (sourceFile !== import.meta.url) report(sourceFile, [`breaks the content security policy: ${blockedURI}`]);
  });
  await report('the page forbids eval', refusesEval() ? [] : ['it does not']);
  for (const file of new URLSearchParams(location.search).getAll('file')) {
    await import(file).catch((error) => report(file, [String(error)]));
    for (const test of queue.splice(0)) await report(test.name, await runTest(test));
  }
  document.body.id = 'done';
}

main();
