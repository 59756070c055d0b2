/** The entry of the worker that reads a workbook. Only its bundle holds the library. */
import { unreadable } from '@parapet/model/resources/spreadsheets/grid';
import { readWorkbook } from '@parapet/model/resources/spreadsheets/read-workbook';

self.addEventListener('message', async ({ data }: MessageEvent<Uint8Array>) => {
  const failed = (error: unknown): unknown => [unreadable(`Parapet failed while reading this workbook: ${error}`)];
  self.postMessage(await readWorkbook(data).catch(failed));
});
