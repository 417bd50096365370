import { Tag } from '@trussworks/react-uswds';
import { type ReactNode, useEffect, useId, useRef } from 'react';
import { useHelp } from '../api/queries';
import { inWords } from './format';

interface PageProps {
  title: string;
  /** The code of the agency's help for this page. */
  help?: string;
  actions?: ReactNode;
  children?: ReactNode;
}

/** Takes the focus as it opens, so that a screen reader hears where it now is. */
export function Page({ title, help, actions, children }: PageProps): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  const intro = useHelp(help && 'page').find(({ code }) => code === help)?.text;
  useEffect(() => heading.current?.focus({ preventScroll: true }), []);
  useEffect(() => void (document.title = `${title} | Employer Reporting`), [title]);
  return (
    <>
      <div className="heading">
        <h1 ref={heading} tabIndex={-1}>
          {title}
        </h1>
        <div className="actions">{actions}</div>
      </div>
      {intro && <p className="intro">{intro}</p>}
      {children}
    </>
  );
}

export function Section({ title, actions, children }: Omit<PageProps, 'help'>): ReactNode {
  const id = useId();
  return (
    <section className="card" aria-labelledby={id}>
      <div className="heading">
        <h2 id={id}>{title}</h2>
        <div className="actions">{actions}</div>
      </div>
      {children}
    </section>
  );
}

/** Leaves out those that have no value. */
export const Facts = ({ of }: { of: Record<string, ReactNode> }): ReactNode => (
  <dl className="facts">
    {Object.entries(of).map(
      ([term, value]) =>
        Boolean(value) && (
          <div key={term}>
            <dt>{term}</dt>
            <dd>{value}</dd>
          </div>
        ),
    )}
  </dl>
);

export const Empty = ({ children }: { children: ReactNode }): ReactNode => <p className="empty">{children}</p>;

const TONES = {
  good: /^(accepted|paid|active|confirmation|approved|ready|reportable|valid|done)$/,
  bad: /^(reject|returned|overdue|held|declined|deactivated|revoked)/,
  notice: /^(warning|changed|special|awaiting|partly|draft|invited|referred|new)/,
};

export const Badge = ({ code, children }: { code: string; children?: ReactNode }): ReactNode => (
  <Tag className={`badge ${Object.entries(TONES).find(([, codes]) => codes.test(code))?.[0] ?? ''}`}>
    {children ?? inWords(code)}
  </Tag>
);
