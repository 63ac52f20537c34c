// The two packages of a generator that stdlib offers by name.
import type { Generator } from '../../../packages/base/families/random/generators/samplers.ts';
import type { Package } from '../../lib/packages.ts';
import { bullets, capitals, inRoom, type Placed, PROPERTIES, rulesOf, STATE_OPTIONS, stated } from './common.ts';

export type NamedGenerator = Generator & Placed;

const promiseOf = (pkg: Package): string =>
  `A seed gives stdlib's stream, and each library takes the other's states. It is not fit for cryptography. ${rulesOf(pkg)} has the layout of a state.`;

function sourceOf({ name, state }: NamedGenerator, type: string, maker: string): string {
  return `import { ${capitals(name)}, type ${type}, ${maker} } from '@numlet/base-generators';

const ${name}: ${type}<${state}> = /* @__PURE__ */ ${maker}('${name}', ${capitals(name)});

export { ${name} as default, ${name} };
`;
}

export function scalarFiles(generator: NamedGenerator, pkg: Package): Record<string, string> {
  const { name, path, title, range, state, seed, notes, stream } = generator;
  const load = `import ${name} from '${pkg.name}';`;
  return {
    'lib/index.ts': sourceOf(generator, 'PrngRoutine', 'prngRoutine'),
    'README.md': `# ${pkg.name}

Draws a random integer from ${range}, by ${title}.

\`\`\`ts
${name}(): number
${name}.normalized(): number
${name}.factory({ seed, state, copy = true }?): () => number
\`\`\`

\`normalized\` draws a number in [0, 1). A factory makes a generator of its own, with a \`normalized\` too.
\`seed\` is ${seed}.
${STATE_OPTIONS}

\`\`\`js
import ${name} from 'numlet/${pkg.path}';

const draw = ${name}.factory({ seed: ${stream.seed} });
[draw(), draw()]; // => [ ${stated(stream.first.slice(0, 2))} ]

const resumed = ${name}.factory({ state: draw.state });
resumed.normalized() === draw.normalized(); // => true
\`\`\`

${bullets([
  ...notes,
  'As the `prng` of a sampler give `normalized`, or for discrete-uniform the generator itself.',
  promiseOf(pkg),
  `Each generator, and its \`normalized\`, has ${PROPERTIES}, \`NAME\`, \`MIN\`, \`MAX\` and \`toJSON\`. The seed and the state are of the kind ${state}.`,
])}
`,
    'test/test.ts': `${load}
import { testGenerator } from '${inRoom(pkg, 'generators/test/suite.ts')}';

testGenerator('${name}', ${name}, '${path}');
`,
    'docs/types/test.ts': `${load}
import { expectTypeOf } from 'expect-type';

expectTypeOf(${name}()).toEqualTypeOf<number>();
expectTypeOf(${name}.factory({ seed: [1, 2] }).normalized()).toEqualTypeOf<number>();
expectTypeOf(${name}.factory({ state: ${name}.state }).seed).toEqualTypeOf<${state}>();

// @ts-expect-error a state is a typed array
${name}.factory({ state: [1] });
`,
    'benchmark/benchmark.ts': `${load}
import { benchDraws } from '${inRoom(pkg, 'random/benchmark/suite.ts')}';

benchDraws('${name}', ${name});
benchDraws('${name}.normalized', ${name}.normalized);
`,
  };
}

export function arrayFiles(generator: NamedGenerator, pkg: Package): Record<string, string> {
  const { name, title, range, state, seed, notes, stream } = generator;
  const load = `import ${name} from '${pkg.name}';`;
  return {
    'lib/index.ts': sourceOf(generator, 'ArrayPrngRoutine', 'arrayPrngRoutine'),
    'README.md': `# ${pkg.name}

Makes an array of random integers from ${range}, by ${title}.

\`\`\`ts
${name}(length, { dtype = 'float64' }?): Float64Array
${name}.normalized(length, { dtype = 'float64' }?): Float64Array
${name}.assign(out): out
${name}.factory({ seed, state, copy = true, idtype, ndtype }?): (length, options?) => Float64Array
\`\`\`

\`normalized\` gives numbers in [0, 1), as \`'float64'\`, \`'float32'\`, or \`'generic'\` for a plain array, and has an \`assign\` too.
The \`dtype\` of the integers is any that holds them all, such as \`'uint32'\`.

A factory makes a generator of its own. \`idtype\` sets the default dtype of its integers, and \`ndtype\` that of its \`normalized\`.
\`seed\` is ${seed}.
${STATE_OPTIONS}
The options of a call may hold a \`seed\` or a \`state\` for that call alone.

\`\`\`js
import ${name} from 'numlet/${pkg.path}';

${name}(2, { seed: ${stream.seed} }); // => Float64Array [ ${stated(stream.first.slice(0, 2))} ]

const draw = ${name}.factory({ seed: ${stream.seed}, idtype: 'uint32' });
draw(2); // => Uint32Array [ ${stated(stream.first.slice(0, 2))} ]
draw.normalized(1000).every((u) => u >= 0 && u < 1); // => true
\`\`\`

${bullets([...notes, promiseOf(pkg), `Each generator has ${PROPERTIES} and \`PRNG\`. The seed and the state are of the kind ${state}.`])}
`,
    'test/test.ts': `${load}
import { testGeneratorArray } from '${inRoom(pkg, 'generators/test/suite.ts')}';

testGeneratorArray('${name}', ${name});
`,
    'docs/types/test.ts': `${load}
import { expectTypeOf } from 'expect-type';

expectTypeOf(${name}(3)).toEqualTypeOf<Float64Array>();
expectTypeOf(${name}.factory({ idtype: 'uint32' })(3)).toEqualTypeOf<Uint32Array>();
expectTypeOf(${name}.factory({ ndtype: 'generic' }).normalized(3)).toEqualTypeOf<number[]>();
expectTypeOf(${name}.PRNG.state).toEqualTypeOf<${state}>();

// @ts-expect-error these are no integers
${name}.normalized(3, { dtype: 'uint32' });
`,
    'benchmark/benchmark.ts': `${load}
import { benchArray } from '${inRoom(pkg, 'random/benchmark/suite.ts')}';

benchArray('${name}.normalized', ${name}.factory({ seed: 1 }).normalized);
`,
  };
}
