// Splits a formula at its reductions, into stages of which each needs only those before it.
import { type Graph, type Node, operandsOf, reachedFrom } from './graph.js';
import { lower } from './lowering.js';
import { MAX_SINKS } from './native.js';
import type { Arithmetic } from './operations.js';
import { compile, LEAST, type Program, type Sink, STORE, SUM } from './program.js';
import { STATISTICS } from './statistics.js';

/** How many values a term has: one, one for each lane of the reductions, or one for each element. */
const SCALAR = 0;
const LANES = 1;
const ELEMENTS = 2;

export interface Pass {
  readonly program: Program;
  /** The term whose shape it covers. */
  readonly domain: Node;
  /** Whether it works on whole operands. A pass over the results of reductions alone is always in float64. */
  readonly isOverElements: boolean;
}

export type Stage =
  | { readonly kind: 'scalar'; readonly node: Node }
  | { readonly kind: 'statistic'; readonly node: Node }
  | { readonly kind: 'lanes'; readonly node: Node; readonly pass: Pass }
  /** `folds[s]` are the reductions that sink s gives. */
  | { readonly kind: 'folds'; readonly folds: readonly (readonly Node[])[]; readonly pass: Pass };

export interface Plan {
  readonly graph: Graph;
  readonly root: Node;
  /** Every term whose shape counts, arguments first. */
  readonly nodes: readonly Node[];
  readonly stages: readonly Stage[];
  /** Writes the result. */
  readonly last: Pass;
  /** Gives the least of the result and of its negative, in place of writing it. */
  bounds(): Pass;
  /** Whether every array is under a reduction. */
  readonly isReduced: boolean;
}

/** What a plan depends on, beside the formula. */
export interface Setting {
  isArray(variable: string): boolean;
  /** Whether reductions are over all dimensions, and so give scalars. */
  readonly isWhole: boolean;
  readonly scaledFor?: Arithmetic;
}

interface Facts {
  readonly extent: number;
  /** How many folds must run, one after another, before it is known. */
  readonly depth: number;
  /** The arrays that shape it, a bit for each: as they are, and through a reduction. */
  readonly direct: bigint;
  readonly reduced: bigint;
}

const isFold = ({ kind, name }: Node): boolean => kind === 'reduction' && name !== 'length';

function factsOf(nodes: readonly Node[], setting: Setting): Facts[] {
  const facts: Facts[] = [];
  let arrays = 0n;
  for (const node of nodes) {
    let [extent, depth, direct, reduced] = [SCALAR, 0, 0n, 0n];
    for (const { id } of node.args) {
      extent = Math.max(extent, facts[id].extent);
      depth = Math.max(depth, facts[id].depth);
      direct |= facts[id].direct;
      reduced |= facts[id].reduced;
    }
    if (node.kind === 'variable' && setting.isArray(node.name)) [extent, direct] = [ELEMENTS, 1n << arrays++];
    if (node.kind === 'reduction') {
      const hasLanes = isFold(node) && !setting.isWhole;
      [extent, reduced, direct] = [hasLanes ? LANES : SCALAR, hasLanes ? direct | reduced : 0n, 0n];
    }
    facts[node.id] = { extent, depth: depth + +isFold(node), direct, reduced };
  }
  return facts;
}

/** Groups the folds that can share a pass: by the shape of their arguments, and within a pass by their sinks. */
function groupFolds(folds: readonly Node[], facts: readonly Facts[]): Node[][][] {
  const byShape = new Map<string, Map<string, Node[]>>();
  for (const fold of folds) {
    const { id } = fold.args[0];
    const { direct, reduced } = facts[id];
    const shape = `${direct} ${reduced & ~direct}`;
    const sinks = byShape.get(shape) ?? new Map<string, Node[]>();
    const sink = `${id} ${fold.name === 'least'}`;
    byShape.set(shape, sinks.set(sink, [...(sinks.get(sink) ?? []), fold]));
  }
  return [...byShape.values()].flatMap((sinks) => {
    const all = [...sinks.values()];
    return Array.from({ length: Math.ceil(all.length / MAX_SINKS) }, (_, k) =>
      all.slice(k * MAX_SINKS, (k + 1) * MAX_SINKS),
    );
  });
}

export function planOf(base: Graph, formula: Node, setting: Setting): Plan {
  const { graph, root } = lower(base, formula, setting.isArray, setting.scaledFor);
  const minusOne = graph.constant(-1);
  const nodes = reachedFrom([minusOne, root]);
  const facts = factsOf(nodes, setting);
  // The negative that `bounds` adds has no facts, and is computed in that pass.
  const extentOf = (node: Node): number => facts[node.id]?.extent ?? ELEMENTS;

  /** The pass computes the terms of its own extent. Any smaller term is computed once, before it. */
  function passOf(sinks: readonly Sink[], domain: Node, extent: number): Pass {
    const program = compile(graph, sinks, (node) => {
      if (extentOf(node) === SCALAR) return 'scalar';
      return extentOf(node) < extent || node.kind === 'variable' || isFold(node) ? 'input' : 'computed';
    });
    return { program, domain, isOverElements: extentOf(domain) === ELEMENTS };
  }

  const needed = reachedFrom([root, minusOne], operandsOf);
  const overElements = needed.filter((node) => extentOf(node) === ELEMENTS);
  const stored = new Set([root, ...overElements.flatMap(operandsOf)]);
  const stages: Stage[] = [];
  const byDepth: Node[][] = [];
  for (const node of needed) (byDepth[facts[node.id].depth] ??= []).push(node);
  for (const level of byDepth.filter(Boolean)) {
    const reductions = level.filter(isFold);
    for (const node of reductions) if (STATISTICS.has(node.name)) stages.push({ kind: 'statistic', node });
    for (const folds of groupFolds(
      reductions.filter(({ name }) => !STATISTICS.has(name)),
      facts,
    )) {
      const sinks = folds.map(([{ name, args }]) => ({ kind: name === 'least' ? LEAST : SUM, node: args[0] }));
      stages.push({ kind: 'folds', folds, pass: passOf(sinks, sinks[0].node, extentOf(sinks[0].node)) });
    }
    for (const node of level.filter((other) => !isFold(other))) {
      if (extentOf(node) === SCALAR) stages.push({ kind: 'scalar', node });
      else if (extentOf(node) === LANES && stored.has(node))
        stages.push({ kind: 'lanes', node, pass: passOf([{ kind: STORE, node }], node, LANES) });
    }
  }

  let bounds: Pass | undefined;
  const boundsOf = (): Pass => {
    const negative = graph.add('call', 'multiply', [root, minusOne]);
    return passOf(
      [root, negative].map((node) => ({ kind: LEAST, node })),
      root,
      ELEMENTS,
    );
  };
  return {
    graph,
    root,
    nodes,
    stages,
    last: passOf([{ kind: STORE, node: root }], root, ELEMENTS),
    bounds: () => (bounds ??= boundsOf()),
    isReduced: extentOf(root) < ELEMENTS,
  };
}
