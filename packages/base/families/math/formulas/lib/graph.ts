// A formula as a graph, in which equal terms are one node and constant ones are folded.
import type { Operation, Operations } from './operations.js';
import { errorAt, type Source } from './source.js';

export interface Node {
  /** Its index in the graph, which is greater than those of its arguments. So no pass needs recursion. */
  readonly id: number;
  /**
   * `correction` is the value of that option. `like` is the value of its first argument, broadcast against the shape of
   * its second, whose value is not needed.
   */
  readonly kind: 'constant' | 'variable' | 'correction' | 'call' | 'reduction' | 'like';
  /** Of the variable, the function or the reduction. For a constant it is `number` or `boolean`. */
  readonly name: string;
  readonly args: readonly Node[];
  /** Of a constant. */
  readonly value: number;
  /** Where the text first has it. */
  readonly position: number;
}

/** Only repeated derivatives come near this. */
const MAX_NODES = 200_000;

export class Graph {
  readonly nodes: Node[];
  /** Given to each new node. */
  position = 0;
  private readonly known: Map<string, Node>;

  /** It starts with the nodes of `base`. */
  constructor(
    readonly source: Source,
    readonly operations: Operations,
    base?: Graph,
  ) {
    this.nodes = [...(base?.nodes ?? [])];
    this.known = new Map(base?.known);
  }

  add(kind: Node['kind'], name: string, args: readonly Node[] = [], value = 0): Node {
    const key = `${kind} ${name} ${args.map(({ id }) => id)} ${Object.is(value, -0) ? '-0' : value}`;
    let node = this.known.get(key);
    if (!node) {
      if (this.nodes.length === MAX_NODES)
        throw errorAt(RangeError, this.source, this.position, `the formula grows beyond ${MAX_NODES} terms`);
      node = { id: this.nodes.length, kind, name, args, value, position: this.position };
      this.nodes.push(node);
      this.known.set(key, node);
    }
    return node;
  }

  constant(value: number | boolean): Node {
    return this.add('constant', typeof value, [], +value);
  }

  operationOf(name: string): Operation {
    return this.operations.get(name) as Operation;
  }

  call(name: string, ...args: Node[]): Node {
    if (args.some(({ kind }) => kind !== 'constant')) return this.add('call', name, args);
    const value = this.operationOf(name).scalar(...(args.map((arg) => arg.value) as [number, number, number]));
    const isBoolean = this.givesBoolean(
      name,
      args.map((arg) => arg.name === 'boolean'),
    );
    return this.constant(isBoolean ? value !== 0 : value);
  }

  reduce(name: string, x: Node): Node {
    return this.add('reduction', name, [x]);
  }

  /** Whether a call gives a boolean, if those of its arguments do. */
  givesBoolean(name: string, args: readonly boolean[]): boolean {
    return name === 'where' ? args[1] && args[2] : this.operationOf(name).isTest;
  }
}

export const isConstant = (node: Node, value: number): boolean => node.kind === 'constant' && node.value === value;

/** The arguments whose values a node needs. */
export function operandsOf({ kind, name, args }: Node): readonly Node[] {
  return kind === 'like' ? [args[0]] : kind === 'reduction' && name === 'length' ? [] : args;
}

/** The roots and all that `next` leads to from them, arguments first. */
export function reachedFrom(roots: readonly Node[], next = (node: Node): readonly Node[] => node.args): Node[] {
  const reached = new Set(roots);
  for (const node of reached) for (const arg of next(node)) reached.add(arg);
  return [...reached].sort((a, b) => a.id - b.id);
}
