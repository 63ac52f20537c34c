// Compiles the terms of one pass to instructions on registers.
import { type Graph, type Node, operandsOf, reachedFrom } from './graph.js';
import type { Operation } from './operations.js';

/** The functions that the interpreter in C has loops for, in the order of formula_opcode_t. */
// biome-ignore format: a list of words
const OPCODES = [
  'add', 'subtract', 'multiply', 'divide', 'less', 'lessEqual', 'greater', 'greaterEqual', 'equal', 'notEqual',
  'isNaN', 'isFinite', 'and', 'or', 'not', 'where', 'abs', 'sqrt',
];

/** The opcode of the first of a program's `callees`. */
export const CALL = 18;

/** The integers of an instruction: its opcode, its target and three operands. */
export const WORDS = 5;

/** As formula_sink_kind_t. */
export const STORE = 0;
export const SUM = 1;
export const LEAST = 2;

export interface Sink {
  readonly kind: number;
  readonly node: Node;
}

export interface Program {
  /** The registers are the inputs, then the scalars, then those that instructions write. */
  readonly inputs: readonly Node[];
  readonly scalars: readonly Node[];
  readonly registers: number;
  readonly code: Int32Array;
  /** The function of each instruction. */
  readonly operations: readonly Operation[];
  /** Those of them that have no opcode of their own. */
  readonly callees: readonly Operation[];
  readonly sinks: readonly { readonly kind: number; readonly source: number }[];
}

/** `roleOf` says which nodes the pass is given, and which it must compute. */
export function compile(
  graph: Graph,
  sinks: readonly Sink[],
  roleOf: (node: Node) => 'input' | 'scalar' | 'computed',
): Program {
  const resolve = (node: Node): Node => {
    while (node.kind === 'like' && roleOf(node) === 'computed') node = node.args[0];
    return node;
  };
  const argsOf = (node: Node): Node[] => (roleOf(node) === 'computed' ? operandsOf(node).map(resolve) : []);
  const roots = sinks.map(({ node }) => resolve(node));
  const nodes = reachedFrom(roots, argsOf);
  const [inputs, scalars, computed] = ['input', 'scalar', 'computed'].map((role) =>
    nodes.filter((node) => roleOf(node) === role),
  );
  const lastUser = new Map(computed.flatMap((node) => argsOf(node).map((arg) => [arg, node])));
  const registerOf = new Map([...inputs, ...scalars].map((node, r) => [node, r]));
  const fixed = registerOf.size;
  const free: number[] = [];
  const operations = computed.map(({ name }) => graph.operationOf(name));
  const callees = [...new Set(operations)].filter(({ name }) => !OPCODES.includes(name));
  const code = new Int32Array(WORDS * computed.length);
  let registers = fixed;
  for (const [k, node] of computed.entries()) {
    const args = argsOf(node);
    // The newest operand's register is taken again first, which lets C run two instructions in one loop.
    for (const arg of [...new Set(args)].sort((a, b) => a.id - b.id)) {
      const r = registerOf.get(arg) as number;
      if (r >= fixed && lastUser.get(arg) === node && !roots.includes(arg)) free.push(r);
    }
    const target = free.pop() ?? registers++;
    const callee = callees.indexOf(operations[k]);
    const operands = [0, 1, 2].map((i) => registerOf.get(args[i] ?? args[0]) as number);
    code.set([callee < 0 ? OPCODES.indexOf(node.name) : CALL + callee, target, ...operands], WORDS * k);
    registerOf.set(node, target);
  }
  const sources = sinks.map(({ kind }, s) => ({ kind, source: registerOf.get(roots[s]) as number }));
  return { inputs, scalars, registers, code, operations, callees, sinks: sources };
}
