import type { UseQueryResult } from '@tanstack/react-query';
import { Alert, Button } from '@trussworks/react-uswds';
import type { ReactNode } from 'react';
import { Refusal } from '../api/client';
import type { Message } from '../api/types';
import { withPlainDates } from './format';

const placeOf = ({ sheet, line, column }: Message): string =>
  line === null ? '' : `${sheet ? `Sheet ${sheet}, row` : 'Line'} ${line}${column ? `, column ${column}` : ''}: `;
const MOST_SHOWN = 50;

export const Messages = ({ of }: { of: Message[] }): ReactNode =>
  of.length > 0 && (
    <ul className="usa-list messages">
      {of.slice(0, MOST_SHOWN).map((message, index) => (
        <li key={index}>
          {placeOf(message)}
          {withPlainDates(message.text)} {message.severity !== 'confirmation' && message.remedy}
        </li>
      ))}
      {of.length > MOST_SHOWN && <li>And {of.length - MOST_SHOWN} more.</li>}
    </ul>
  );

export const Note = ({
  type = 'info',
  children,
}: {
  type?: 'info' | 'success' | 'warning' | 'error';
  children: ReactNode;
}): ReactNode => (
  <Alert type={type} headingLevel="h2" slim noIcon validation role={type === 'error' ? 'alert' : 'status'}>
    {/* The alert stacks its children, which would break a sentence at each link. */}
    <div>{children}</div>
  </Alert>
);

/** `shown` is for messages that are already beside their fields. */
export function Failure({
  error,
  shown = [],
  children,
}: {
  error: Error | null;
  shown?: Message[];
  children?: ReactNode;
}): ReactNode {
  if (!error) return null;
  const { code, messages = [] } = error instanceof Refusal ? error : {};
  return (
    <Note type="error">
      {code === 'invalid-request'
        ? 'Nothing was saved. Mend this and try again.'
        : error.message.replace(' See its messages.', '')}
      <Messages of={messages.filter((message) => !shown.includes(message))} />
      {children}
    </Note>
  );
}

/** Every read shows as loading, as failed with a way to try again, or as its value. */
export function Loaded<Value>({
  from,
  children,
}: {
  from: UseQueryResult<Value>;
  children: (value: Value) => ReactNode;
}): ReactNode {
  if (from.data !== undefined) return children(from.data);
  if (!from.error)
    return (
      <p role="status" className="empty loading">
        Loading…
      </p>
    );
  return (
    <Failure error={from.error}>
      {' '}
      <Button type="button" unstyled onClick={() => void from.refetch()}>
        Try again
      </Button>
    </Failure>
  );
}
