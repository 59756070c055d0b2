import { Button, FileInput, Modal, Stack } from '@mantine/core';
import { describeFormats, type Upload } from '@parapet/model/resources/ssl-vpn/uploads';
import { Paperclip, Upload as UploadIcon } from 'lucide-react';
import { useRef, useState, type FormEvent, type ReactNode } from 'react';

import { problemOf } from '~/api/request.ts';
import { formatBytes } from '~/components/format.ts';
import { useTypingGuard } from '~/components/forms/use-typing-guard.tsx';
import { Notice } from '~/components/notice.tsx';
import { ReasonField } from '~/components/review/reason-field.tsx';
import { Refusal } from '~/components/review/refusal.tsx';
import review from '~/components/review/review.module.css';
import { announceChange } from '~/components/review/success.tsx';
import { useTitleWithPlace } from '~/components/review/use-title-with-place.ts';
import { useBackCloses } from '~/components/use-back-closes.ts';
import { WriteButton } from '~/components/write-controls.tsx';

import classes from './ssl-vpn.module.css';
import { useEdgeParams } from './use-edge-params.ts';
import { asDataUrl, fileProblem, useUpload } from './use-upload.ts';

interface Chosen {
  file: File;
  problem?: string | undefined;
  preview?: string | undefined;
}

/** The review of an upload: the file as it will look, what it replaces, and a place for the reason. */
function UploadDialog({ upload, onClose }: { upload: Upload; onClose(): void }): ReactNode {
  const { formats, maxBytes } = upload;
  const title = useTitleWithPlace(upload.title, useEdgeParams());
  const [chosen, setChosen] = useState<Chosen>();
  const [reason, setReason] = useState('');
  const sending = useUpload(upload);
  const sent = useRef(false);

  const { unlessKept, question } = useTypingGuard(reason.trim() !== '');
  const close = (): void => (sending.isPending ? undefined : unlessKept(onClose));
  useBackCloses(close);

  const choose = async (file: File): Promise<void> => {
    const problem = await fileProblem(upload, file);
    sending.reset();
    setChosen({ file, problem, preview: formats && !problem ? await asDataUrl(file) : undefined });
  };

  const submit = (event: FormEvent): void => {
    event.preventDefault();
    // A second click can come before the render that disables the button.
    if (!chosen || chosen.problem || sent.current) return;
    sent.current = true;

    const onSuccess = (): void => {
      announceChange({ title: `${title}: ${chosen.file.name}` });
      onClose();
    };
    sending.mutate({ file: chosen.file, reason: reason.trim() }, { onSuccess, onError: () => (sent.current = false) });
  };

  return (
    <Modal opened title={title} size={520} closeOnClickOutside={false} closeOnEscape={!question} onClose={close}>
      <form onSubmit={submit}>
        <Stack gap="sm">
          <FileInput
            data-autofocus
            label="File"
            description={`${formats ? `${describeFormats(formats)}, up` : 'Up'} to ${formatBytes(maxBytes)}.`}
            placeholder="Choose a file"
            leftSection={<Paperclip size={14} />}
            accept={formats?.flatMap(({ type, extension }) => [type, `.${extension}`]).join(',')}
            error={chosen?.problem}
            disabled={sending.isPending}
            value={chosen?.file ?? null}
            onChange={(file) => file && void choose(file)}
          />
          {chosen?.preview && (
            <div className={classes.thumbnail}>
              <img src={chosen.preview} alt="The chosen file" />
            </div>
          )}
          <Notice tone="warn">It replaces the one that the edge has, which cannot be brought back from here.</Notice>
          <ReasonField value={reason} onChange={setReason} />
          {sending.error && <Refusal problem={problemOf(sending.error)} />}

          <div className={review.footer}>
            <Button variant="default" disabled={sending.isPending} onClick={close}>
              Back
            </Button>
            <Button type="submit" disabled={!chosen || chosen.problem !== undefined} loading={sending.isPending}>
              Upload
            </Button>
          </div>
        </Stack>
      </form>
      {question}
    </Modal>
  );
}

export function UploadButton({ upload }: { upload: Upload }): ReactNode {
  const [open, setOpen] = useState(false);

  return (
    <>
      <WriteButton
        area="vpn"
        variant="default"
        icon={UploadIcon}
        aria-label={`Upload: ${upload.title}`}
        onClick={() => setOpen(true)}
      >
        Upload
      </WriteButton>
      {open && <UploadDialog upload={upload} onClose={() => setOpen(false)} />}
    </>
  );
}
