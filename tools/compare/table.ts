// Markdown tables of ratios.
export const figure = (ratio: number): string =>
  ratio >= 9.95 ? ratio.toFixed(0) : ratio.toFixed(ratio >= 1.095 ? 1 : 2);

export const isLoss = (ratio: number): boolean => ratio < 0.995;

/** A loss is bold. */
export const cell = (ratio: number): string =>
  Number.isNaN(ratio) ? '-' : isLoss(ratio) ? `**${figure(ratio)}**` : figure(ratio);

export const ratioIn = (text: string): number => Number(text.replaceAll('*', ''));

export function table(head: readonly string[], body: readonly (readonly string[])[]): string {
  return [head, head.map(() => '---'), ...body].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** The tables of a text, each as its head and then its rows. */
export function tablesIn(text: string): string[][][] {
  return (text.match(/(^\|.*\n?)+/gm) ?? []).map((lines) =>
    lines
      .trim()
      .split('\n')
      .toSpliced(1, 1)
      .map((line) =>
        line
          .split('|')
          .slice(1, -1)
          .map((text) => text.trim()),
      ),
  );
}
