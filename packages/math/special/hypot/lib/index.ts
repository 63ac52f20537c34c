import { type Binary, elementwise, FLOATING, refusingExtraNumber } from '@numlet/base-elementwise';
import { loops2 } from './generated/loops.js';

/** Below this sum, a square may have lost digits to underflow. */
const TINY = 2 ** -960;

/** Unlike `Math.hypot`, it scales only where it must, and then by a power of 2, which rounds nothing. */
function length(x: number, y: number): number {
  const sum = x * x + y * y;
  if (sum >= TINY && sum < Infinity) return Math.sqrt(sum);
  if (Math.abs(x) === Infinity || Math.abs(y) === Infinity) return Infinity;
  const scale = sum < TINY ? 2 ** 600 : 2 ** -600;
  const a = x * scale;
  const b = y * scale;
  return Math.sqrt(a * a + b * b) / scale;
}

const main = /* @__PURE__ */ elementwise<Binary<typeof FLOATING>>({
  name: 'hypot',
  signatures: FLOATING,
  real: loops2(length),
});

/** The length of the vector (x, y), element by element and with broadcasting. */
const hypot: typeof main = /* @__PURE__ */ refusingExtraNumber(main, 2, 'it takes two operands');

export { hypot as default, hypot };
