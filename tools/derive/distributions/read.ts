// Reads each distribution's definition from its source, as nothing has been compiled yet.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Curve, Definition, Summary } from '../../../packages/base/families/stats/distributions/lib/definition.ts';
import { filesIn } from '../../lib/packages.ts';
import { Failure, readJson, root } from '../../lib/shell.ts';
import { parse, valueOfLiteral } from '../../lib/syntax.ts';

export const CORE = 'packages/base/families/stats/distributions';

export type { Curve, Summary };
export type Member = Curve | Summary;

/** A definition in which a function is its name. */
export interface Distribution extends Omit<Definition, 'members' | 'loops'> {
  name: string;
  members: { [M in Member]?: string };
  loops?: { [M in Curve]?: string };
  /** Calls with their results, from its table. Each starts with the name of a member. */
  examples: string[];
}

export const tableOf = (name: string): string => `${CORE}/test/tables/${name}.json`;

export function distributions(): Distribution[] {
  return filesIn(join(root, CORE, 'lib/dists'), /\.ts$/).map((file) => {
    const { body } = parse(readFileSync(file, 'utf8'), 'ts');
    const definition = body.find((node) => node.type === 'ExportDefaultDeclaration')?.declaration;
    if (!definition) throw new Failure(`${file} needs a Definition as its default export`);
    const name = basename(file, '.ts');
    const { examples } = readJson<{ examples: string[] }>(join(root, tableOf(name)));
    return { ...(valueOfLiteral(definition) as Distribution), name, examples };
  });
}

export const membersOf = (distribution: Distribution): Member[] => Object.keys(distribution.members) as Member[];
