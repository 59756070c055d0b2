import { Notifications } from '@mantine/notifications';
import type { ReactNode } from 'react';

export { notifications } from '@mantine/notifications';

export default function ToastList(): ReactNode {
  return <Notifications position="top-center" containerWidth={380} limit={3} />;
}
