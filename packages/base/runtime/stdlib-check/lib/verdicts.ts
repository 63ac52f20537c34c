// What becomes of each import.
import type { Difference } from './differences.js';
import { type Import, importsIn } from './imports.js';

/** What is installed. A path is what follows `numlet/`, and that of the root is empty. */
export interface Library {
  /** The paths of the routines and the namespaces, by their spelling with hyphens. */
  paths: ReadonlyMap<string, string>;
  differences: readonly Difference[];
  isNamespace(path: string): boolean;
  /** The path of a namespace's member, if it has one of that name. */
  memberOf(path: string, name: string): string | undefined;
  hasProperty(path: string, name: string): boolean;
  /** Whether the project has installed a single package, such as `@numlet/stats-mean`. */
  hasSingle(name: string): boolean;
}

interface Verdict {
  /** One that `differs` moves too. One that is `unsure` is left to a person. */
  fate: 'moves' | 'differs' | 'missing' | 'unsure';
  /** The new specifier, if it moves. */
  target?: string;
  notes: string[];
}

export interface Finding extends Verdict {
  specifier: string;
  start: number;
  line: number;
}

/** Ways to name a package's main file. */
const MAIN_FILE = /(\/(lib|dist))?(\/index(\.[cm]?js)?)?\/?$/;

/** Follows a chain from a path as far as namespaces go. Gives where it ends, or else the name that is not there. */
function follow(library: Library, from: string, chain: readonly string[]): { path: string; lacking?: string } {
  let path = from;
  for (const [i, name] of chain.entries()) {
    if (!library.isNamespace(path)) break;
    const member = name === 'default' ? path : library.memberOf(path, name);
    if (member === undefined) return { path, lacking: chain.slice(0, i + 1).join('.') };
    path = member;
  }
  return { path };
}

function verdictOn({ specifier, kind, uses }: Import, library: Library): Verdict {
  if (kind === 'computed') return { fate: 'unsure', notes: ['the rest of the specifier is computed'] };
  const given = specifier.replace(/^@stdlib\/(stdlib(\/|$))?/, '').replace(MAIN_FILE, '');
  const path = library.paths.get(given.replaceAll('/', '-'));
  if (path === undefined)
    return { fate: 'missing', notes: /\/(lib|dist)\//.test(given) ? ['it is a file inside a package'] : [] };

  const isRoutine = !library.isNamespace(path);
  const single = `@numlet/${given}`;
  const target =
    isRoutine && !given.includes('/') && library.hasSingle(single) ? single : `numlet${path && '/'}${path}`;
  if (kind === 'mention')
    return { fate: 'unsure', notes: [`it is no import; where the import moves, write ${target}`] };

  const lacking = new Set<string>();
  const routines = new Set(isRoutine ? [path] : []);
  let isUsedWhole = false;
  for (const { chain, isValue, isCertain } of uses) {
    const end = follow(library, path, chain);
    if (end.lacking !== undefined) lacking.add(end.lacking);
    else if (library.isNamespace(end.path)) isUsedWhole ||= isValue;
    else routines.add(end.path);
    if (isRoutine && isCertain && chain.length > 0 && !library.hasProperty(path, chain[0])) lacking.add(chain[0]);
  }
  if (lacking.size > 0) return { fate: 'missing', notes: [`${target} lacks ${[...lacking].join(', ')}`] };
  if (isUsedWhole)
    return { fate: 'unsure', notes: [`the namespace is used as a whole, and ${target} may lack members of it`] };

  const notes = [...routines].flatMap((routine) =>
    library.differences
      .filter(({ paths }) => paths.test(routine))
      .map(({ text }) => (isRoutine ? text : `${routine}: ${text}`)),
  );
  return { fate: notes.length > 0 ? 'differs' : 'moves', target, notes: [...new Set(notes)] };
}

/** The stdlib imports of a file's text, in order. Its name says whether it may hold JSX. */
export function check(source: string, name: string, library: Library): Finding[] {
  if (!source.includes('@stdlib/')) return [];
  return importsIn(source, !/\.[cm]?ts$/i.test(name)).map((found) => ({
    specifier: found.specifier,
    start: found.start,
    line: source.slice(0, found.start).split(/\r\n?|\n/).length,
    ...verdictOn(found, library),
  }));
}

/** The text with each specifier that moves replaced, and nothing else changed. */
export function rewritten(source: string, findings: readonly Finding[]): string {
  return findings.reduceRight(
    (text, { specifier, start, target = specifier }) =>
      text.slice(0, start) + target + text.slice(start + specifier.length),
    source,
  );
}
