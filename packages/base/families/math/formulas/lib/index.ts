export { addon } from './addon.js';
export { evaluator, formulaMaker } from './formula.js';
export type { FunctionList } from './operations.js';
export type { Evaluate, Formula, FormulaMaker, FormulaOptions, FormulaValue } from './types.js';
