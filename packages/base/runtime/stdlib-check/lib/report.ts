import type { Finding } from './verdicts.js';

type Placed = Finding & { file: string };

const HEADINGS: Readonly<Record<Finding['fate'], string>> = {
  moves: 'These move:',
  differs: 'These move, and differ:',
  missing: 'These are missing, and stay with stdlib:',
  unsure: 'These need a look, and are left alone:',
};

/** Each specifier once, with its notes and its places. */
function entriesOf(findings: readonly Placed[]): string[] {
  const places = new Map<string, string[]>();
  for (const { specifier, target, notes, file, line } of findings) {
    const entry = [`  ${specifier}${target ? ` -> ${target}` : ''}`, ...notes.map((note) => `      ${note}`)].join(
      '\n',
    );
    places.set(entry, [...(places.get(entry) ?? []), `${file}:${line}`]);
  }
  return [...places].map(([entry, list]) => `${entry}\n      at ${list.join(', ')}`).sort();
}

export function report(findings: readonly Placed[]): string {
  const having = (fate: string): Placed[] => findings.filter((finding) => finding.fate === fate);
  const sections = Object.entries(HEADINGS)
    .filter(([fate]) => having(fate).length > 0)
    .map(([fate, heading]) => [heading, ...entriesOf(having(fate))].join('\n'));
  const [moves, differs, missing, unsure] = Object.keys(HEADINGS).map((fate) => having(fate).length);
  const totals = `Imports: ${findings.length}. Moving: ${moves + differs}, with a difference in ${differs}. Missing: ${missing}. To look at: ${unsure}.`;
  return [...sections, totals].join('\n\n');
}
