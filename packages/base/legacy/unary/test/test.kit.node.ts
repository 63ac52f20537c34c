import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { addonFile, buildAddon, missingTool } from '@numlet/base-native/kit';
import { same, test } from '@numlet/testing';

const require = createRequire(import.meta.url);

/** The text of each source of an operation that is made with the templates of base/unary or base/binary. */
function sources(core, operation) {
  const [CORE, vectors] = [core.toUpperCase(), core === 'unary' ? 2 : 3];
  const kernel = (bits) =>
    `#define NUMLET_BITS ${bits}\n#define ${CORE}_NAME own${bits}\n${operation}\n#include "numlet/base/${core}/template.h"\n`;
  const declare = (bits) =>
    `void numlet_matrix_own${bits}(int64_t, int64_t${', void *, int64_t, int64_t'.repeat(vectors)});\n#define ${CORE}_FLOAT${bits} numlet_matrix_own${bits}\n`;
  const addon = `#include <stdint.h>\n${declare(64)}${declare(32)}#define ${CORE}_ROUTINE "own"\n#include "numlet/base/${core}/binding.h"\n`;
  return { 'src/d.c': kernel(64), 'src/s.c': kernel(32), 'src/addon.c': addon };
}

if (!missingTool() && process.platform !== 'win32') {
  test('the C templates of base/unary and base/binary make an addon', async (t) => {
    const cases = [
      ['unary', '#define UNARY_VECTOR(v) (-(v))\n#define UNARY_SCALAR(x) (-(x))', [-1, -2, -3]],
      ['binary', '#define BINARY_OPERATOR *', [1, 4, 9]],
    ];
    for (const [core, operation, expected] of cases) {
      const dir = mkdtempSync(join(tmpdir(), 'numlet-'));
      t.teardown(() => rmSync(dir, { recursive: true }));
      const numlet = { sources: ['src/d.c', 'src/s.c'], addon: ['src/addon.c'], uses: [`@numlet/base-${core}`] };
      mkdirSync(join(dir, 'src'));
      for (const [file, text] of Object.entries({
        'package.json': JSON.stringify({ name: 'own', numlet }),
        ...sources(core, operation),
      })) {
        writeFileSync(join(dir, file), text);
      }
      await buildAddon(dir, { nodeGyp: require.resolve('node-gyp/bin/node-gyp.js'), strict: true });
      const x = [Float32Array.of(1, 2, 3), 0, 1, 0];
      require(addonFile(dir)).float32(1, 3, ...x, ...x, ...(core === 'binary' ? x : []));
      same(t, x[0], expected);
    }
  });
}
