import { type Binary, elementwise, REAL } from '@numlet/base-elementwise';
import { loops2 } from './generated/loops.js';

/** `%` is exact, and has the sign of x. */
function modulo(x: number, y: number): number {
  const rest = x % y;
  if (rest === 0) return y < 0 ? -0 : 0;
  return rest < 0 === y < 0 ? rest : rest + y;
}

/** The remainder of `x / y` that has the sign of `y`, element by element and with broadcasting. */
const mod: Binary<typeof REAL> = /* @__PURE__ */ elementwise({
  name: 'mod',
  signatures: REAL,
  real: loops2(modulo),
});

export { mod as default, mod };
