import type { ReactNode } from 'react';
import type { Schemas } from '../api/types';
import { day, inWords, withPlainDates } from '../ui/format';
import { Badge, Facts, Section } from '../ui/page';

export function Finding({
  determination,
  children,
}: {
  determination: Schemas['Determination'];
  children: ReactNode;
}): ReactNode {
  const { status, position, system, plan, typeCode, choiceRight, reasons, nextSteps, documents, publications } =
    determination;
  const list = (title: string, items: ReactNode[]): ReactNode =>
    items.length > 0 && (
      <>
        <h3>{title}</h3>
        <ul className="usa-list">
          {items.map((item, index) => (
            <li key={index}>{item}</li>
          ))}
        </ul>
      </>
    );
  return (
    <Section title="The result">
      <Facts
        of={{
          Result: <Badge code={status} />,
          Position: `${position.name}${position.eligible === null ? '' : position.eligible ? ', eligible' : ', not eligible'}`,
          System: system,
          Plan: plan,
          'Type code': typeCode,
          Choice:
            choiceRight &&
            `${inWords(choiceRight.kind)}${choiceRight.deadline ? `, by ${day(choiceRight.deadline)}` : ''}`,
        }}
      />
      {list(
        'Why',
        reasons.map(({ text, citation }) => (
          <>
            {withPlainDates(text)} <span className="usa-hint">({citation})</span>
          </>
        )),
      )}
      {list('What to do next', nextSteps.map(withPlainDates))}
      {list(
        'Documents needed',
        documents.map(({ meaning }) => meaning),
      )}
      {list(
        'To give the employee',
        publications.map(({ title, url }) => (
          <a href={url} rel="noreferrer" target="_blank">
            {title}
          </a>
        )),
      )}
      <div className="actions buttons">{children}</div>
    </Section>
  );
}
