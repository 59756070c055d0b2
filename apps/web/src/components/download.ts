import type { Cell } from '@parapet/model/csv';

export function download(fileName: string, content: string, type: string): void {
  const url = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement('a'), { href: url, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

/** `title` is made into the file's name. */
export async function downloadCsv(title: string, rows: Cell[][]): Promise<void> {
  const { BYTE_ORDER_MARK, csvLines } = await import('@parapet/model/csv');
  download(`${title.toLowerCase().replaceAll(/[^\p{L}\d]+/gu, '-')}.csv`, BYTE_ORDER_MARK + csvLines(rows), 'text/csv');
}
