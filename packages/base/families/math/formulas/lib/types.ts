import type { DataOf, DType, NDArray, NDArrayLike } from '@numlet/base-ndarray';
import type { ArrayOutput, DTypeOfInput } from '@numlet/base-operands';
import type { Reading } from './inference.js';

type ResultDType = Exclude<DType, 'complex64' | 'complex128' | 'generic'>;

export interface FormulaOptions {
  /** The dimensions that reductions are over. By default all. */
  dims?: ArrayLike<number>;
  /** Another name for `dims`, which may be one integer. */
  dim?: number | ArrayLike<number>;
  /** Where every array is under a reduction, whether its dimensions stay, with a length of 1. */
  keepdims?: boolean;
  /** Of the result. By default bool for a test, float32 if every typed operand is, and otherwise float64. */
  dtype?: ResultDType;
  /** What `variance` and `stdev` take from the count: by default 1, for a sample. */
  correction?: number;
}

/** Anything that a formula can give. */
export type FormulaValue = number | boolean | DataOf<ResultDType> | NDArray<ResultDType>;

type Shaped = NDArrayLike | readonly (readonly unknown[] | ArrayBufferView)[];

/** The dtypes that have a say in the precision. */
type Typed<V> = V extends number | boolean | bigint | readonly unknown[]
  ? never
  : Exclude<DTypeOfInput<V>, 'bool' | 'generic'>;
type Precision<D> = [D] extends [never] ? 'float64' : [D] extends ['float32'] ? 'float32' : 'float64';

type DTypeFor<Sort, Operands, Options> = Options extends { dtype: infer D extends ResultDType }
  ? D
  : Sort extends 'boolean'
    ? 'bool'
    : Precision<Typed<Operands>>;

type IsFlat<Operands> = [Extract<Operands, Shaped>] extends [never] ? true : false;

type IsArray<Extent, Operands, Options> = 'elements' extends Extent
  ? true
  : 'lanes' extends Extent
    ? Options extends { keepdims: true }
      ? true
      : [Extract<keyof Options, 'dims' | 'dim'>] extends [never]
        ? false
        : IsFlat<Operands> extends true
          ? false
          : true
    : false;

type Holder<D extends DType, IsAnArray, Operands> = IsAnArray extends true
  ? IsFlat<Operands> extends true
    ? DataOf<D>
    : NDArray<D>
  : D extends 'bool'
    ? boolean
    : number;

/** The result for a reading of the text. `Sorts` limits its sort. */
type Result<R, Options, Sorts> = R extends [infer Sort, infer Extent, infer Operands]
  ? 'unknown' extends Extent
    ? FormulaValue
    : Holder<
        DTypeFor<Sort extends Sorts ? Sort : 'number', Operands, Options>,
        IsArray<Extent, Operands, Options>,
        Operands
      >
  : never;

/** Refuses a key that is no option. */
type Only<Options> = Options & Record<Exclude<keyof Options, keyof FormulaOptions>, never>;

type NoOptions = Record<never, never>;

/** `Test` names the functions that give booleans. */
export interface Evaluate<Test> {
  <Text extends string, Scope extends object, const Options extends FormulaOptions = NoOptions>(
    text: Text,
    scope?: Scope,
    options?: Only<Options>,
  ): Result<Reading<Text, Scope, Test>, Options, string>;
  /** For a result that the types cannot tell, as when the text is not a literal. */
  <Value extends FormulaValue>(text: string, scope?: object, options?: FormulaOptions): Value;
  /** Writes the result to `out`, which may be one of the operands, and returns `out`. */
  readonly assign: <Out extends ArrayOutput>(text: string, scope: object, out: Out, options?: FormulaOptions) => Out;
}

/** A parsed formula, as a function of a scope. */
export interface Formula<Text extends string = string, Test = string, Sorts = string> {
  <Scope extends object, const Options extends FormulaOptions = NoOptions>(
    scope?: Scope,
    options?: Only<Options>,
  ): Result<Reading<Text, Scope, Test>, Options, Sorts>;
  /** Writes the result to `out`, which may be one of the operands, and returns `out`. */
  readonly assign: <Out extends ArrayOutput>(scope: object, out: Out, options?: FormulaOptions) => Out;
  /** The names that it takes from a scope, in the order of the text. */
  readonly variables: readonly string[];
  /** Its derivative with respect to one of `variables`, which gives a result of the same shape. */
  readonly derivative: (name: string) => Formula<Text, Test, 'number'>;
}

/** A formula whose result the types cannot tell, and the caller has. */
export interface StatedFormula<Value> extends Pick<Formula, 'assign' | 'variables'> {
  (scope?: object, options?: FormulaOptions): Value;
  /** Its derivative with respect to one of `variables`, which gives a result of the same shape. */
  readonly derivative: (name: string) => StatedFormula<Value>;
}

export interface FormulaMaker<Test> {
  <Text extends string>(text: Text): Formula<Text, Test>;
  /** For a result that the types cannot tell, as when the text is not a literal. */
  <Value extends FormulaValue>(text: string): StatedFormula<Value>;
}
