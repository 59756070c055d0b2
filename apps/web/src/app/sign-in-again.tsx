import { Modal, Text } from '@mantine/core';
import type { ReactNode } from 'react';

import { SignInForm, type SignInProps } from './sign-in-form.tsx';

export default function SignInAgain(props: SignInProps): ReactNode {
  return (
    <Modal
      opened
      centered
      title="Your sign-in has ended"
      size="sm"
      zIndex={1000}
      withCloseButton={false}
      onClose={() => {}}
      overlayProps={{ blur: 16, backgroundOpacity: 0.6 }}
    >
      <Text size="sm" c="dimmed" mb="sm">
        Sign in again to go on. Your drafts and open forms are kept.
      </Text>
      <SignInForm {...props} />
    </Modal>
  );
}
