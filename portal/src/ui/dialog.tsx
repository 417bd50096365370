import { Button } from '@trussworks/react-uswds';
import { type ReactNode, useEffect, useId, useLayoutEffect, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { useAction } from '../api/queries';
import type { Message, Schemas } from '../api/types';
import { Failure, Messages } from './feedback';
import { Form, type FormProps } from './form';
/** The browser's own modal, which keeps the focus inside and gives it back. Without `onClose` it cannot be dismissed. */
export function Dialog({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose?: () => void;
  children: ReactNode;
}): ReactNode {
  const [dialog, id] = [useRef<HTMLDialogElement>(null), useId()];
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    element?.querySelector<HTMLElement>('input, select, textarea')?.focus();
    return () => element?.close();
  }, [dialog]);
  return createPortal(
    <dialog
      ref={dialog}
      aria-labelledby={id}
      closedby={onClose ? 'closerequest' : 'none'}
      onCancel={(event) => {
        event.preventDefault();
        event.stopPropagation();
        onClose?.();
      }}
    >
      <h2 id={id}>{title}</h2>
      {children}
    </dialog>,
    document.body,
  );
}

interface Trigger {
  label: string;
  /** Tells apart the buttons of a table's rows, for a screen reader. */
  about?: string;
  look?: 'primary' | 'outline' | 'link';
}

const Opener = ({
  label,
  about,
  look = 'outline',
  onClick,
  busy,
}: Trigger & { onClick: () => void; busy?: boolean }): ReactNode => (
  <Button type="button" outline={look === 'outline'} unstyled={look === 'link'} aria-disabled={busy} onClick={onClick}>
    {label}
    {about && <span className="usa-sr-only">: {about}</span>}
  </Button>
);

/** Shows what a change had to say. It stands apart from the change's button, which the change may well remove. */
export function Outcome(): ReactNode {
  const [messages, setMessages] = useState<Message[]>([]);
  useEffect(() => void (outcome.show = setMessages), []);
  const close = (): void => setMessages([]);
  return (
    messages.length > 0 && (
      <Dialog title="Saved" onClose={close}>
        <Messages of={messages} />
        <Button type="button" onClick={close}>
          Close
        </Button>
      </Dialog>
    )
  );
}

const outcome: { show?: (messages: Message[]) => void } = {};

/** A button that opens a form. If the form's call answers with messages, they are shown. */
export function FormButton<Shape extends keyof Schemas>({
  label,
  about,
  look,
  intro,
  onSubmit,
  ...form
}: Trigger & Omit<FormProps<Shape>, 'submit'> & { submit?: string; intro?: ReactNode }): ReactNode {
  const [open, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  const send = async (values: Schemas[Shape]): Promise<void> => {
    const { messages = [] } = ((await onSubmit(values)) ?? {}) as { messages?: Message[] };
    close();
    outcome.show?.(messages);
  };
  return (
    <>
      <Opener {...{ label, about, look }} onClick={() => setOpen(true)} />
      {open && (
        <Dialog title={about ? `${label}: ${about}` : label} onClose={close}>
          {intro}
          <Form submit={label} {...form} onSubmit={send}>
            <Button type="button" unstyled onClick={close}>
              Cancel
            </Button>
          </Form>
        </Dialog>
      )}
    </>
  );
}

/** A button that does one thing, after asking if `confirm` is given. */
export function ActionButton({
  run: work,
  confirm,
  ...trigger
}: Trigger & { run: () => Promise<unknown>; confirm?: ReactNode }): ReactNode {
  const { run, busy, error } = useAction(work);
  const [dismissed, setDismissed] = useState<Error | null>(null);
  if (confirm)
    return (
      <FormButton
        {...trigger}
        shape="ReadState"
        fields={[]}
        intro={<p>{confirm}</p>}
        onSubmit={() => work().then(() => undefined)}
      />
    );
  return (
    <>
      <Opener {...trigger} busy={busy} onClick={() => run()} />
      {error && error !== dismissed && (
        <Dialog title={trigger.label} onClose={() => setDismissed(error)}>
          <Failure error={error} />
          <Button type="button" onClick={() => setDismissed(error)}>
            Close
          </Button>
        </Dialog>
      )}
    </>
  );
}
