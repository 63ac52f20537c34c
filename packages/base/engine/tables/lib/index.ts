export { columnsOf, isTable } from './columns.js';
export { decodedNumbersOf, isTextual, numbersOfColumn } from './numbers.js';
export type { ArrowTable, Column, NameOf, Table } from './types.js';
