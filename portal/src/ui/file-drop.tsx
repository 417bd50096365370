import { Button } from '@trussworks/react-uswds';
import { type ReactNode, useId, useState } from 'react';
import { useAction } from '../api/queries';
import { Dialog } from './dialog';
import { Failure, Note } from './feedback';

/** The input covers the whole target, so the browser itself takes a dropped file. */
export function FileDrop({
  label,
  hint,
  onFile,
}: {
  label: string;
  hint: string;
  onFile: (file: File) => void;
}): ReactNode {
  const id = useId();
  const [over, setOver] = useState(false);
  return (
    <div className={`drop ${over ? 'over' : ''}`}>
      <label htmlFor={id}>{label}</label>
      <span id={`${id}-hint`}>{hint}</span>
      <input
        id={id}
        type="file"
        aria-describedby={`${id}-hint`}
        onDragEnter={() => setOver(true)}
        onDragLeave={() => setOver(false)}
        onDrop={() => setOver(false)}
        onChange={({ target }) => {
          if (target.files?.[0]) onFile(target.files[0]);
          target.value = '';
        }}
      />
    </div>
  );
}

export function UploadButton({
  label,
  about,
  send,
}: {
  label: string;
  about: string;
  send: (file: File) => Promise<unknown>;
}): ReactNode {
  const [step, setStep] = useState<'closed' | 'open' | 'sent'>('closed');
  const { run, busy, error } = useAction(send, () => setStep('sent'));
  const close = (): void => setStep('closed');
  return (
    <>
      <Button type="button" unstyled onClick={() => setStep('open')}>
        {label}
        <span className="usa-sr-only">: {about}</span>
      </Button>
      {step !== 'closed' && (
        <Dialog title={label} onClose={close}>
          <Failure error={error} />
          {step === 'sent' ? (
            <Note type="success">The agency has it.</Note>
          ) : busy ? (
            <p role="status">Sending…</p>
          ) : (
            <FileDrop
              label="Drop the document here, or choose it"
              hint="A PDF or an image, of up to 20 MB."
              onFile={run}
            />
          )}
          <div className="actions buttons">
            <Button type="button" outline onClick={close}>
              Close
            </Button>
          </div>
        </Dialog>
      )}
    </>
  );
}
