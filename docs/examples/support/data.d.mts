/** The text of a file in vega-datasets. */
export function readData(name: string): string;
