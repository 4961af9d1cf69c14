export interface Row {
  readonly work: string;
  readonly result: string;
  readonly target?: { readonly text: string; readonly isMet: boolean };
}

export type Section = (options: {
  readonly jsbeeb: boolean;
  readonly minutes: number;
}) => Row[] | Promise<Row[]>;

export function printTable(rows: readonly Row[]): void {
  const table = rows.map(({ work, result, target }) =>
    target ? [work, result, target.text, target.isMet ? "met" : "NOT MET"] : [work, result],
  );
  const widthOf = (column: number) => Math.max(...table.map((cells) => cells[column]?.length ?? 0));
  for (const cells of table) {
    const line = cells.map((cell, column) => cell.padEnd(widthOf(column))).join("   ");
    console.log(`  ${line.trimEnd()}`);
  }
}
