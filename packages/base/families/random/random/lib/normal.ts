// Normal variates by inversion, with the rational functions of algorithm AS 241 (Wichura, 1988). Only + - * / and the
// square root are used, which IEEE 754 fixes to the bit. Any change to the order of operations changes the streams.
import { typeError } from '@numlet/base-check';
import type { Distribution } from './distribution.js';
import type { Engine } from './engine.js';
import { WORDS } from './state.js';

export const NORMAL: Distribution = {
  routine: 'normal',
  parameters: ['mu', 'sigma'],
  check(mu, sigma) {
    if (mu !== mu) throw typeError('normal', 'mu', 'a number', mu);
    if (!(sigma > 0)) throw typeError('normal', 'sigma', 'a positive number', sigma);
  },
};

function centre(r: number): number {
  const pHigh = 45921.95393154987 + r * (67265.7709270087 + r * (33430.57558358813 + r * 2509.0809287301227));
  const p =
    3.3871328727963665 + r * (133.14166789178438 + r * (1971.5909503065513 + r * (13731.69376550946 + r * pHigh)));
  const qHigh = 21213.794301586597 + r * (39307.89580009271 + r * (28729.085735721943 + r * 5226.495278852854));
  const q = 1 + r * (42.31333070160091 + r * (687.1870074920579 + r * (5394.196021424751 + r * qHigh)));
  return p / q;
}

function nearTail(r: number): number {
  const pHigh = 1.2704582524523684 + r * (0.2417807251774506 + r * (0.022723844989269184 + r * 0.0007745450142783414));
  const p =
    1.4234371107496835 + r * (4.630337846156546 + r * (5.769497221460691 + r * (3.6478483247632045 + r * pHigh)));
  const qHigh =
    0.14810397642748008 + r * (0.015198666563616457 + r * (0.0005475938084995345 + r * 1.0507500716444169e-9));
  const q = 1 + r * (2.053191626637759 + r * (1.6763848301838038 + r * (0.6897673349851 + r * qHigh)));
  return p / q;
}

function farTail(r: number): number {
  const pHigh =
    0.026532189526576124 + r * (0.0012426609473880784 + r * (2.7115555687434876e-5 + r * 2.0103343992922881e-7));
  const p =
    6.657904643501103 + r * (5.463784911164114 + r * (1.7848265399172913 + r * (0.29656057182850487 + r * pHigh)));
  const qHigh =
    0.0007868691311456133 + r * (1.8463183175100548e-5 + r * (1.421511758316446e-7 + r * 2.0442631033899397e-15));
  const q = 1 + r * (0.599832206555888 + r * (0.1369298809227358 + r * (0.014875361290850615 + r * qHigh)));
  return p / q;
}

/** -ln(p) for 0 < p < 1/12, by the series of atanh. Math.log differs between engines. */
function minusLog(p: number): number {
  // Scale p into [sqrt(1/2), sqrt(2)). Counting zeros does it without a branch, for all but the farthest tail.
  let doublings = Math.min(Math.clz32(p * Math.SQRT2 * WORDS) + 1, 30);
  let m = p * (1 << doublings);
  for (; m < Math.SQRT1_2; m *= 2) doublings++;
  const s = (m - 1) / (m + 1);
  const t = s * s;
  const high = 1 / 11 + t * (1 / 13 + t * (1 / 15 + t * (1 / 17 + t * (1 / 19))));
  return doublings * Math.LN2 - 2 * s * (1 + t * (1 / 3 + t * (1 / 5 + t * (1 / 7 + t * (1 / 9 + t * high)))));
}

function tail(p: number): number {
  const r = Math.sqrt(minusLog(p));
  return r <= 5 ? nearTail(r - 1.6) : farTail(r - 5);
}

function standardNormal(u: number): number {
  // The middle of the draw's cell, whose width is 2^-53: exact, symmetric about 0, and never at either end.
  const q = u - 0.5 + Number.EPSILON / 4;
  const size = Math.abs(q);
  return size <= 0.425 ? q * centre(0.180625 - q * q) : (q / size) * tail(0.5 - size);
}

export function drawNormal(engine: Engine, mu: number, sigma: number): number {
  return sigma > 0 && mu === mu ? mu + sigma * standardNormal(engine.unit()) : NaN;
}

function fillUnits(engine: Engine, out: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] = engine.unit();
}

/** The same values as `drawNormal`. In two passes, each loop is small enough for V8 to inline all that it calls. */
export function fillNormal(engine: Engine, mu: number, sigma: number, out: Float64Array): void {
  if (sigma > 0 && mu === mu) {
    fillUnits(engine, out);
    for (let i = 0; i < out.length; i++) out[i] = mu + sigma * standardNormal(out[i]);
  } else out.fill(NaN);
}
