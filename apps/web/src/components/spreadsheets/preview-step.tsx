import { Pagination, Radio, Stack, Text } from '@mantine/core';
import { describeSheetProblem, type SheetProblem } from '@parapet/model/resources/spreadsheets/grid';
import type { Absent, SheetImport } from '@parapet/model/resources/spreadsheets/import-sheet';
import { IGNORED } from '@parapet/model/resources/spreadsheets/map-columns';
import type { Sheet } from '@parapet/model/resources/spreadsheets/sheet';
import { useMemo, useState, type ReactNode } from 'react';

import { countOf, formatNumber } from '../format.ts';
import { Notice, Sentences } from '../notice.tsx';
import { changesAnything, previewOf, type PreviewTable } from './preview-table.ts';
import classes from './spreadsheets.module.css';

const REMARKS_SHOWN = 20;
const PAGE_ROWS = 50;

function Remarks({ remarks }: { remarks: readonly SheetProblem[] }): ReactNode {
  const more = remarks.length - REMARKS_SHOWN;
  return (
    <>
      <Sentences items={remarks.slice(0, REMARKS_SHOWN).map(describeSheetProblem)} />
      {more > 0 && `And ${formatNumber(more)} more.`}
    </>
  );
}

export function Problems({ problems }: { problems: readonly SheetProblem[] }): ReactNode {
  return (
    <Notice tone="bad" title={`Nothing is imported: the file has ${countOf(problems.length, 'problem')}`}>
      <Remarks remarks={problems} />
    </Notice>
  );
}

function Rows({ table: { headers, rows } }: { table: PreviewTable }): ReactNode {
  const [wanted, setPage] = useState(1);
  const pages = Math.ceil(rows.length / PAGE_ROWS);
  const page = Math.min(wanted, pages);

  return (
    <>
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- It scrolls, and holds nothing else to focus. */}
      <div className={classes.frame} role="group" aria-label="Rows" tabIndex={0}>
        <table aria-label="Preview">
          <thead>
            <tr>
              {['Line', 'Change', ...headers].map((header) => (
                <th key={header}>{header}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.slice((page - 1) * PAGE_ROWS, page * PAGE_ROWS).map(({ line, change, cells }, index) => (
              <tr key={index}>
                <td>{line}</td>
                <td>{change}</td>
                {cells.map(({ text, was }, at) => (
                  <td key={at}>
                    <span className={classes.cell}>
                      {was && <del>{was}</del>}
                      {was === undefined ? text : <ins>{text}</ins>}
                    </span>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {pages > 1 && (
        <Pagination
          size="sm"
          total={pages}
          value={page}
          onChange={setPage}
          getControlProps={(control) => ({ 'aria-label': `The ${control} page` })}
        />
      )}
    </>
  );
}

interface Props<Item> {
  sheet: Sheet<Item>;
  result: SheetImport<Item>;
  mayRemove: boolean;
  whenAbsent: Absent;
  onWhenAbsent(whenAbsent: Absent): void;
}

/** What an import without problems comes to. */
export function PreviewStep<Item>({ sheet, result, mayRemove, whenAbsent, onWhenAbsent }: Props<Item>): ReactNode {
  const { added, edited, unchanged, absent, reordered, warnings, mapping } = result;
  const table = useMemo(() => previewOf(sheet, result, whenAbsent), [sheet, result, whenAbsent]);
  const removed = whenAbsent === 'remove' ? absent.length : 0;
  const ignored = mapping.columns.filter(({ readAs, samples }) => readAs === IGNORED && samples.length > 0);

  return (
    <>
      <Notice
        tone={removed > 0 ? 'warn' : 'accent'}
        title={changesAnything(result, whenAbsent, mayRemove) ? undefined : 'This file changes nothing'}
      >
        {formatNumber(added.length)} to add, {formatNumber(edited.length)} to change,{' '}
        {mayRemove && `${formatNumber(removed)} to delete, `}
        {formatNumber(unchanged)} the same.{mayRemove && reordered && ' The order changes to that of the file.'}
        {ignored.length > 0 &&
          ` Ignored: ${ignored.map(({ title, letter }) => title || `column ${letter}`).join(', ')}.`}
      </Notice>
      {warnings.length > 0 && (
        <Notice tone="warn">
          <Remarks remarks={warnings} />
        </Notice>
      )}
      {absent.length > 0 && mayRemove && (
        <Radio.Group
          label={`The file lacks ${countOf(absent.length, sheet.noun)} of this edge`}
          value={whenAbsent}
          onChange={(value) => onWhenAbsent(value === 'remove' ? 'remove' : 'keep')}
        >
          <Stack gap={6} mt={6}>
            <Radio value="keep" label="Keep what the file lacks" />
            <Radio value="remove" label="Delete what the file lacks" />
          </Stack>
        </Radio.Group>
      )}
      {absent.length > 0 && !mayRemove && (
        <Text size="sm">
          The file lacks {countOf(absent.length, sheet.noun)} of this scope. An import never deletes one.
        </Text>
      )}
      {table.rows.length > 0 && <Rows table={table} />}
    </>
  );
}
