import { Button } from '@trussworks/react-uswds';
import { type ReactNode, type SyntheticEvent, useEffect, useRef, useState } from 'react';
import { Refusal } from '../api/client';
import { useAction, useHelp } from '../api/queries';
import type { Message, Schemas } from '../api/types';
import { Failure } from './feedback';
import { Field } from './field';
import { type FieldGiven, fieldOf, filledIn, specsOf, valueAt } from './field-specs';

export interface FormProps<Shape extends keyof Schemas> {
  /** The schema in the API's document that describes the fields. */
  shape: Shape;
  fields: FieldGiven[];
  initial?: Partial<Schemas[Shape]>;
  submit: string;
  onSubmit: (values: Schemas[Shape]) => unknown;
  onDone?: () => void;
  /** What is already known to be wrong. */
  messages?: Message[];
  /** The field that takes the focus as it opens. */
  focus?: string | null;
  /** The request has a `confirm` list, with which a rejection can be overruled. */
  overrulable?: boolean;
  /** It stays open over a stored value, so once it is saved it shows that again and not what was typed. */
  follows?: boolean;
  /** More buttons. */
  children?: ReactNode;
}

export function Form<Shape extends keyof Schemas>(props: FormProps<Shape>): ReactNode {
  const { shape, fields, initial = {}, submit, onSubmit, onDone, focus, overrulable, children } = props;
  const [typed, setTyped] = useState<Record<string, unknown>>({});
  const form = useRef<HTMLFormElement>(null);
  const specs = specsOf(shape, fields);
  const { run, busy, error } = useAction(
    async (confirm: string[] | undefined) =>
      await onSubmit({ ...(filledIn(initial, specs, typed) as Schemas[Shape] & object), ...(confirm && { confirm }) }),
    () => {
      if (props.follows) setTyped({});
      onDone?.();
    },
  );
  const messages = (error instanceof Refusal ? error.messages : props.messages) ?? [];
  const placed = messages.filter((message) => fieldOf(message, specs));
  const confirmable = useHelp(overrulable && error ? 'message' : undefined).filter(
    (help) => help.confirmable && messages.some(({ code }) => code === help.code),
  );

  const focused = focus === undefined ? undefined : (fieldOf({ field: focus } as Message, specs) ?? specs[0]?.name);
  useEffect(() => form.current?.querySelector<HTMLElement>(`[name="${focused ?? ''}"]`)?.focus(), [focused]);
  useEffect(() => {
    if (error) (form.current?.querySelector<HTMLElement>('[aria-invalid=true]') ?? form.current)?.focus();
  }, [error]);

  const send = (event: SyntheticEvent): void => {
    event.preventDefault();
    event.stopPropagation();
    run(undefined);
  };
  return (
    <form ref={form} tabIndex={-1} onSubmit={send}>
      <Failure error={error} shown={placed} />
      <div className="fields">
        {specs.map((spec) => (
          <Field
            key={spec.name}
            spec={spec}
            value={typed[spec.name] ?? valueAt(initial, spec.name)}
            errors={placed.filter((message) => fieldOf(message, specs) === spec.name)}
            onChange={(value) => setTyped({ ...typed, [spec.name]: value })}
          />
        ))}
      </div>
      <div className="actions buttons">
        <Button type="submit" aria-disabled={busy}>
          {submit}
        </Button>
        {confirmable.length > 0 && (
          <Button type="button" outline onClick={() => run(confirmable.map(({ code }) => code))}>
            I have checked, and this is right
          </Button>
        )}
        {children}
      </div>
    </form>
  );
}
