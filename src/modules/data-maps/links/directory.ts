import { foldName } from '../../../common/text/fold';
import { distinct, groupBy } from '../../../common/values/collections';
import { compareNames, wordsOfName } from '../../../rulebooks/model';
import type { Directory, Employee } from '../reading/people';

export interface Link {
  key: string;
  leftOutOf: string;
  /** Undefined for someone who is left out. */
  ssn(): string | undefined;
}

const GENERATIONS = new Map(Object.entries({ jr: 'Junior', sr: 'Senior', ii: 'II', iii: 'III', iv: 'IV' }));

/** "Robert Cypress Jr" may be the son of the Robert Cypress on file. */
const isOfTheGeneration = (words: readonly string[], { nameExtension }: Employee): boolean =>
  words.every((word) => (GENERATIONS.get(word) ?? nameExtension) === nameExtension);

/** One employer's links, and the people that a name in its files could mean. */
export class EmployerDirectory implements Directory {
  readonly hasLinks: boolean;
  private readonly links: Map<string, Link>;
  private readonly byLastName = new Map<string, Employee[]>();
  private byLastFour: Map<string, Employee[]> | undefined;

  constructor(
    readonly keyOf: (identity: string) => string,
    links: readonly Link[],
    private readonly employees: readonly Employee[],
  ) {
    this.hasLinks = links.length > 0;
    this.links = new Map(links.map((link) => [link.key + link.leftOutOf, link]));
    for (const employee of employees) {
      const name = employee.lastName || employee.firstName;
      for (const word of distinct([foldName(name), ...wordsOfName(name)]))
        this.byLastName.set(word, [...(this.byLastName.get(word) ?? []), employee]);
    }
  }

  ssnLinkedTo(key: string): string | undefined {
    return this.links.get(key)?.ssn();
  }

  isLeftOut(key: string, reportingGroup: string): boolean {
    return this.links.has(key + reportingGroup);
  }

  matching(name: string, lastFour: string): Employee[] {
    const words = wordsOfName(name);
    if (words.length === 0) return lastFour === '' ? [] : this.endingIn(lastFour);
    return distinct(words.flatMap((word) => this.byLastName.get(word) ?? [])).filter(
      (employee) =>
        compareNames(name, employee) === 'both' &&
        (lastFour === '' ? isOfTheGeneration(words, employee) : employee.ssn().endsWith(lastFour)),
    );
  }

  employs(ssn: string): boolean {
    return this.endingIn(ssn.slice(-4)).some((employee) => employee.ssn() === ssn);
  }

  /** Unsealing every SSN takes time, so it waits until one is asked for. */
  private endingIn(lastFour: string): Employee[] {
    this.byLastFour ??= groupBy(this.employees, (employee) => employee.ssn().slice(-4));
    return this.byLastFour.get(lastFour) ?? [];
  }
}
