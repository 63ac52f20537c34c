// The tables of differences in the docs. A row's first cell has paths in backticks, and its second the difference.
// In a path `*` stands for any text, and `{a,b}` for either. Paths after "but not" are left out.

export interface Difference {
  /** What one path of a row stands for. */
  paths: RegExp;
  text: string;
}

/** The source of a pattern for each path in a text. */
function patternsIn(text: string, folder: string): string[] {
  return [...text.matchAll(/`([\w/{},*-]+)`/g)].map(([, path]) => {
    const alternatives = path.replace(/\{(.*?)\}/g, (_, names: string) => `(?:${names.replaceAll(',', '|')})`);
    return `${folder}${alternatives.replaceAll('*', '.*')}$`;
  });
}

/** Those in the section of a page whose heading starts with "Differences". `folder` goes before each path. */
export function differencesIn(page: string, folder = ''): Difference[] {
  const section = page.split(/^## /m).find((part) => part.startsWith('Differences')) ?? '';
  return [...section.matchAll(/^\|(.*?)\|(.*)\|\s*$/gm)].flatMap(([, names, cell]) => {
    const text = cell
      .trim()
      .replace(/\[([^\]]*)\]\([^)]*\)/g, '$1')
      .replace(/`|\\(?=[*|])/g, '');
    const [included, excluded = []] = names.split(' but not ').map((part) => patternsIn(part, folder));
    const refusals = excluded.map((pattern) => `(?!${pattern})`).join('');
    return included.map((pattern) => ({ paths: new RegExp(`^${refusals}${pattern}`), text }));
  });
}
