import { Button } from '@trussworks/react-uswds';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { call } from '../api/client';
import { useApi } from '../api/queries';
import type { Schemas } from '../api/types';
import { useWorkplace } from '../session/workplace';
import { ActionButton } from '../ui/dialog';
import { Loaded } from '../ui/feedback';
import type { FieldSpec } from '../ui/field';
import { Form } from '../ui/form';
import { Page } from '../ui/page';
import { Finding } from './finding';

type Answers = Record<string, unknown>;
type Question = Schemas['Question'];

const TYPES: Record<Question['type'], FieldSpec['type']> = {
  'yes-no': 'yes-no',
  number: 'number',
  date: 'date',
  text: 'text',
  ssn: 'text',
  choice: 'text',
  choices: 'choices',
  rows: 'text',
};

function fieldFor({ id, type, text, help, optional, choices }: Schemas['QuestionColumn'], prefix = ''): FieldSpec {
  return {
    name: `answers.${prefix}${id}`,
    label: text,
    hint: help,
    type: TYPES[type],
    required: !optional,
    choices: choices.length > 0 ? choices : undefined,
  };
}

const fieldsFor = (question: Question, rows: number): FieldSpec[] =>
  question.type === 'rows'
    ? Array.from({ length: rows }, (_, row) =>
        question.columns.map((column) => ({
          ...fieldFor(column, `${question.id}.${row}.`),
          label: `${row + 1}. ${column.text}`,
          required: false,
        })),
      ).flat()
    : [fieldFor(question)];

const noRowsFor = (questions: Question[]): Answers =>
  Object.fromEntries(questions.filter(({ type, optional }) => type === 'rows' && !optional).map(({ id }) => [id, []]));

export function Interview(): ReactNode {
  const [navigate, { can }] = [useNavigate(), useWorkplace()];
  // The answers as they stood after each step, so that going back is dropping the last.
  const [steps, setSteps] = useState<Answers[]>([]);
  const [rows, setRows] = useState(2);
  const [undone, setUndone] = useState<Answers>({});
  const answers = steps.at(-1) ?? {};
  const step = useApi('continueInterview', { body: { answers } });
  const back = steps.length > 0 && (
    <Button
      type="button"
      unstyled
      onClick={() => {
        setUndone(answers);
        setSteps(steps.slice(0, -1));
      }}
    >
      Back
    </Button>
  );
  const next = async (body: Schemas['InterviewAnswers']): Promise<void> => {
    await call('continueInterview', { body });
    setSteps([...steps, body.answers ?? {}]);
  };
  return (
    <Page title="Eligibility interview">
      <Loaded from={step}>
        {({ questions, determination }) =>
          determination ? (
            <Finding determination={determination}>
              {can('saveAssessment') && (
                <ActionButton
                  label="Save the assessment"
                  look="primary"
                  run={async () => navigate(`/eligibility/${(await call('saveAssessment', { body: { answers } })).id}`)}
                />
              )}
              {back}
            </Finding>
          ) : (
            <div className="card interview">
              {questions
                .filter(({ type }) => type === 'rows')
                .map(({ id, text, help }) => (
                  <p key={id}>
                    <strong>{text}</strong> {help}
                  </p>
                ))}
              <Form
                key={steps.length}
                shape="InterviewAnswers"
                initial={{
                  answers: {
                    ...noRowsFor(questions),
                    ...Object.fromEntries(
                      Object.entries(undone).filter(([key]) => questions.some(({ id }) => id === key)),
                    ),
                    ...answers,
                  },
                }}
                focus={steps.length > 0 ? null : undefined}
                fields={questions.flatMap((question) => fieldsFor(question, rows))}
                submit="Next"
                onSubmit={next}
              >
                {questions.some(({ type }) => type === 'rows') && (
                  <Button type="button" outline onClick={() => setRows(rows + 1)}>
                    Add a row
                  </Button>
                )}
                {back}
              </Form>
            </div>
          )
        }
      </Loaded>
    </Page>
  );
}
