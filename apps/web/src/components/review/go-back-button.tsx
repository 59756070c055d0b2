import type { Area } from '@parapet/model/roles';
import { Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';

import { problemOf } from '~/api/request.ts';

import { ProblemNotice } from '../notice.tsx';
import { WriteButton } from '../write-controls.tsx';
import { useGoBack } from './go-back.ts';

interface Props {
  area: Area;
  /** Below the manager's address. It answers with a `Restoration`. */
  route: string;
  title: string;
  onDone(): void;
  children: string;
}

export function GoBackButton({ area, route, title, onDone, children }: Props): ReactNode {
  const begin = useGoBack(route, title, onDone);
  return (
    <>
      <WriteButton area={area} variant="default" icon={Undo2} loading={begin.isPending} onClick={() => begin.mutate()}>
        {children}
      </WriteButton>
      {begin.error && <ProblemNotice problem={problemOf(begin.error)} />}
    </>
  );
}
