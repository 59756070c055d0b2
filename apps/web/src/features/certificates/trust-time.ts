import { parseTrustTime } from '@parapet/model/resources/certificates/certificates';

import { formatTime } from '~/components/format.ts';

export function formatTrustTime(text: string | undefined): string | undefined {
  const time = parseTrustTime(text);
  return time === undefined ? text : formatTime(time);
}
