import { API_ROOT, JOURNAL_SCOPE, type JournalEntry } from '@parapet/model/api';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';

import { useRead } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';
import { formatRelative } from '~/components/format.ts';
import { Loaded } from '~/components/loaded.tsx';
import { useManagerPath } from '~/components/location.ts';
import { OutcomeStatus } from '~/components/outcome.tsx';
import { Panel } from '~/components/page.tsx';
import { EmptyState } from '~/components/states.tsx';

import classes from './overview.module.css';

export function ChangesPanel(): ReactNode {
  const audit = useManagerPath()('audit');
  const query = new URLSearchParams({ manager: useSession().managerId, kind: 'change', limit: '7' });
  const changes = useRead<JournalEntry[]>(`${API_ROOT}/audit?${query.toString()}`, [JOURNAL_SCOPE]);

  const all = (
    <Link to={audit} className={`link ${classes.more}`}>
      All changes
    </Link>
  );
  return (
    <Panel title="Recent changes" actions={all}>
      <Loaded query={changes}>
        {({ data }) =>
          data.length === 0 ? (
            <EmptyState title="No changes yet">Those that are made through Parapet appear here.</EmptyState>
          ) : (
            <ul className={classes.list}>
              {data.map(({ id, outcome, title, edgeName, user, at, reason }) => (
                <li key={id}>
                  <OutcomeStatus outcome={outcome} />
                  <div>
                    <Link to={audit} search={{ kind: 'change', entry: id }} className="link">
                      {title}
                    </Link>
                    <small>{[edgeName, user, formatRelative(at), reason].filter(Boolean).join(' · ')}</small>
                  </div>
                </li>
              ))}
            </ul>
          )
        }
      </Loaded>
    </Panel>
  );
}
