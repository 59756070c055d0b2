import { Button, Stack, Text } from '@mantine/core';
import { MAX_RESULTS } from '@parapet/model/resources/search/search';
import { useState, type ReactNode } from 'react';

import { formatNumber } from '~/components/format.ts';
import { FieldSection } from '~/components/forms/layout.tsx';
import { Loaded } from '~/components/loaded.tsx';

import { CoverageLine, UnreadPlaces } from '~/components/search/coverage.tsx';
import { ResultLink, whereabouts } from '~/components/search/result-link.tsx';
import { useUses } from '~/api/use-found.ts';

const SHOWN_AT_FIRST = 10;

/** The rules and groups that use an object, the direct ones first. */
export function UsedBy({ objectId }: { objectId: string }): ReactNode {
  const [limit, setLimit] = useState(SHOWN_AT_FIRST);
  const query = useUses(objectId, limit);

  return (
    <section aria-label="Used by" style={{ marginTop: 8 }}>
      <FieldSection title="Used by">
        <Loaded query={query} lines={2}>
          {({ data: { total, results, coverage } }) => (
            <Stack gap={6}>
              {results.map((result, index) => (
                <div key={index}>
                  <ResultLink result={result} />
                  <Text size="xs" c="dimmed">
                    {whereabouts(result)}
                  </Text>
                </div>
              ))}
              {total === 0 && (
                <Text size="sm">{coverage.indexing ? 'Nothing so far.' : 'No indexed rule or group uses it.'}</Text>
              )}
              {total > results.length &&
                (limit < MAX_RESULTS ? (
                  <Button variant="default" style={{ alignSelf: 'start' }} onClick={() => setLimit(MAX_RESULTS)}>
                    Show more of the {formatNumber(total)}
                  </Button>
                ) : (
                  <Text size="sm">And {formatNumber(total - results.length)} more.</Text>
                ))}
              <CoverageLine coverage={coverage} />
              <UnreadPlaces coverage={coverage} />
            </Stack>
          )}
        </Loaded>
      </FieldSection>
    </section>
  );
}
