import { type Answered, type Answers, type Determination, fullName, NO_NAME } from '../../rulebooks/model';

export const personNameIn = ({ person }: Determination): string | null =>
  person && fullName({ ...NO_NAME, ...person.name });

/** "Maya Alder, Mayor", or only the position. */
export const subjectOf = (determination: Determination): string =>
  [personNameIn(determination), determination.position.name].filter(Boolean).join(', ');

export const answersIn = (answered: readonly Answered[]): Answers =>
  Object.fromEntries(answered.map(({ id, value }) => [id, value]));
