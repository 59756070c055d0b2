import { exportSheet } from '@parapet/model/resources/spreadsheets/sheet';
import type { Area } from '@parapet/model/roles';
import { Upload } from 'lucide-react';
import { useState, type ReactNode } from 'react';

import { download } from '../download.ts';
import { ExportButton } from '../table/export-button.tsx';
import { WriteButton } from '../write-controls.tsx';
import { ImportDialog, type ImportProps } from './import-dialog.tsx';

interface Props<Item> extends ImportProps<Item> {
  area: Area;
  managerWide?: boolean;
  fileName: string;
}

/** Export and Import for a table's toolbar. */
export function SheetButtons<Item>({ area, managerWide, fileName, ...props }: Props<Item>): ReactNode {
  const [importing, setImporting] = useState(false);
  const { sheet, items } = props;

  return (
    <>
      <ExportButton
        label={`${sheet.noun}s`}
        items={items}
        note={
          props.mayRemove
            ? 'Generated rules are never exported.'
            : sheet.inherited?.length
              ? `Inherited ${sheet.noun}s are exported from their own scope.`
              : undefined
        }
        onExport={(chosen, suffix) => download(`${fileName}${suffix}.csv`, exportSheet(sheet, chosen), 'text/csv')}
      />
      <WriteButton
        area={area}
        managerWide={managerWide}
        variant="default"
        icon={Upload}
        onClick={() => setImporting(true)}
      >
        Import
      </WriteButton>
      {importing && <ImportDialog {...props} onClose={() => setImporting(false)} />}
    </>
  );
}
