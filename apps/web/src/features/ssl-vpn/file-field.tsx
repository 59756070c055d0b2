import { FileInput, Loader } from '@mantine/core';
import type { Upload } from '@parapet/model/resources/ssl-vpn/uploads';
import { Check, Paperclip } from 'lucide-react';
import type { ReactNode } from 'react';

import { problemOf } from '~/api/request.ts';

import { useUpload } from './use-upload.ts';

interface Props {
  upload: Upload;
  description: string;
  placeholder?: string;
  error?: string | undefined;
  onUploaded?(id: string | undefined, file: File): void;
}

/** A file that the manager must have before the form around it can be saved. It is sent as soon as it is chosen. */
export function FileField({ upload, description, placeholder = 'Choose a file', error, onUploaded }: Props): ReactNode {
  const sending = useUpload(upload);

  return (
    <FileInput
      label={upload.title}
      description={description}
      placeholder={placeholder}
      leftSection={<Paperclip size={14} />}
      rightSection={
        sending.isPending ? <Loader size={14} /> : sending.isSuccess && <Check size={14} aria-label="Uploaded" />
      }
      data-unfinished={sending.isPending || undefined}
      error={sending.error ? problemOf(sending.error).detail : error}
      value={sending.isError ? null : (sending.variables?.file ?? null)}
      onChange={(file) =>
        file && sending.mutate({ file }, { onSuccess: ({ steps }) => onUploaded?.(steps[0]?.id, file) })
      }
    />
  );
}
