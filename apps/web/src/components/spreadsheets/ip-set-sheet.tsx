import { isManagerWide } from '@parapet/model/manager-wide';
import { MAX_STEPS } from '@parapet/model/api';
import { ipSets, type IpSet } from '@parapet/model/resources/objects/ip-set';
import type { SheetImport } from '@parapet/model/resources/spreadsheets/import-sheet';
import { ipSetSheetBelow } from '@parapet/model/resources/spreadsheets/ip-set-sheet';
import { difference } from '@parapet/model/schema/difference';
import { shapeOf } from '@parapet/model/schema/shape';
import type { ReactNode } from 'react';

import { fetchRead, resourceUrl } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';
import { addItem, editItem, type Write } from '~/api/writes.ts';

import { countOf } from '../format.ts';
import { useReview } from '../review/review.tsx';
import { SheetButtons } from './sheet-buttons.tsx';

interface Props {
  scopeId: string;
  sets: IpSet[];
  inherited: IpSet[];
}

export function IpSetSheet({ scopeId, sets, inherited }: Props): ReactNode {
  const { managerId } = useSession();
  const review = useReview();

  const editOf = async (set: IpSet): Promise<Write> => {
    const params = { scopeId, id: set.objectId };
    const latest = await fetchRead<IpSet>(resourceUrl(managerId, ipSets, params));
    const listed = sets.find(({ objectId }) => objectId === set.objectId) ?? latest.data;

    // The row was applied to the set as it was listed. If that is outdated, a tag that cannot match has the review merge.
    const outdated = difference(shapeOf(ipSets.item), listed, latest.data, '').length > 0;
    return editItem(ipSets, params, outdated ? { data: listed, etag: '"listed"' } : latest, set);
  };

  const startReview = async ({ added, edited }: SheetImport<IpSet>, stepAside: () => void): Promise<boolean> => {
    const count = countOf(added.length + edited.length, 'IP set');
    if (added.length + edited.length > MAX_STEPS) {
      throw new Error(`This would change ${count}, and one change takes up to ${MAX_STEPS}. Split the file.`);
    }
    const edits = await Promise.all(edited.map(editOf));
    stepAside();
    const { result } = await review({
      title: `Import ${count}`,
      writes: [...edits, ...added.map((set) => addItem(ipSets, { scopeId }, set))],
    });
    return result !== undefined;
  };

  return (
    <SheetButtons
      area="objects"
      managerWide={isManagerWide(ipSets, { scopeId })}
      fileName={`${scopeId}-ip-sets`}
      sheet={ipSetSheetBelow(inherited)}
      items={sets}
      verb="Review"
      onImport={startReview}
    />
  );
}
