import { testBinding } from '@numlet/testing/node';

const TYPES = { d: Float64Array, s: Float32Array, b: Uint8Array };

/** The arguments of a kernel for a block of 2 by 3. `types` has a letter for each input, and then for the output. */
export const blockOf = (types) => [2, 3, ...[...types].flatMap((type) => [new TYPES[type](6), 3, 1, 0])];

/** Tests the bindings of a family's functions, given with their `types` for float64. */
export function testFamilyBinding(core, functions) {
  for (const [name, types] of Object.entries(functions)) {
    const kernels = types.includes('d') ? { float64: types, float32: types.replaceAll('d', 's') } : { bool: types };
    for (const [dtype, own] of Object.entries(kernels)) testBinding(core, `${name}_${dtype}`, () => blockOf(own));
  }
}
