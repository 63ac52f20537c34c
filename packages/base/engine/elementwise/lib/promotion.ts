// The compiler's version of the rules by which `resultDType` chooses.
import type { ComplexDType, DType, FloatDType } from '@numlet/base-ndarray';
import type { DTypeOfInput } from '@numlet/base-operands';
import type { ComplexLike } from '@numlet/base-reinterpret';

/** The dtypes that hold every value of each. */
interface Wider {
  uint8: 'uint8' | 'uint8c' | Wider['uint16' | 'int16'];
  uint8c: Wider['uint8'];
  int8: 'int8' | Wider['int16'];
  uint16: 'uint16' | Wider['uint32' | 'int32' | 'float32'];
  int16: 'int16' | Wider['int32' | 'float32'];
  uint32: 'uint32' | Wider['float64'];
  int32: 'int32' | Wider['float64'];
  float32: 'float32' | Wider['float64' | 'complex64'];
  float64: 'float64' | Wider['complex128'];
  complex64: 'complex64' | Wider['complex128'];
  complex128: 'complex128' | 'generic';
  generic: 'generic';
}

type Rising = ['uint8', 'uint16', 'int16', 'uint32', 'int32', 'float32', 'float64', 'complex64', 'complex128'];

type First<Set, List> = List extends [infer D, ...infer Rest] ? (D extends Set ? D : First<Set, Rest>) : 'generic';

/** An array's dtype, or the kind of a scalar. */
export type KindOf<X> = X extends number
  ? 'real'
  : X extends boolean
    ? 'bool'
    : X extends ComplexLike
      ? 'complex'
      : DTypeOfInput<X>;

/** The dtype that a scalar takes beside an operand of the kind `Other`. */
type Beside<Kind, Other> = Kind extends 'real'
  ? Other extends 'float32' | 'complex64'
    ? 'float32'
    : 'float64'
  : Kind extends 'complex'
    ? Other extends 'float32' | 'complex64'
      ? 'complex64'
      : 'complex128'
    : Kind;

type Promote<A, B> = A extends keyof Wider
  ? B extends keyof Wider
    ? A extends B
      ? A
      : First<Wider[A] & Wider[B], Rising>
    : A
  : B;

/** The dtype in which two kinds meet. */
export type Common<A, B> = Promote<Beside<A, B>, Beside<B, A>>;

type Sort<D> = D extends 'bool' | 'generic'
  ? D
  : D extends FloatDType
    ? 'float'
    : D extends ComplexDType
      ? 'complex'
      : 'integer';

/** The dtype that signatures give for inputs that meet in D. */
export type Lookup<S, D> = D extends DType
  ? S extends { byDType: Record<D, infer Exception> }
    ? Exception
    : S extends Record<Sort<D>, infer R>
      ? R extends 'same'
        ? D
        : R
      : never
  : never;
