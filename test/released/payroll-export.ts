// A payroll system's export, as the stored data maps expect it. Every person is invented.

const HEADINGS = [
  ...['Emp #', 'Employee Name', 'SSN', 'Sex', 'DOB', 'Address', 'City', 'State', 'Zip', 'Dept', 'Ret Plan'],
  ...['Hire Date', 'Pay Date', 'Reg Hours', 'Reg Pay', 'OT Hours', 'OT Pay'],
];

const PEOPLE = {
  rosa: { number: '101', name: 'Aspen, Rosa M', sex: 'F', month: 3 },
  tomas: { number: '102', name: 'Birch, Tomás', sex: 'M', month: 11 },
  dee: { number: '103', name: "O'Hazel, Dee", sex: 'X', month: 7 },
};

export interface Paycheck {
  person: keyof typeof PEOPLE;
  /** In whole dollars. */
  pay: number;
  overtime?: number;
  /** Without a date of hire, a new person cannot be enrolled, and their pay is held. */
  hired?: string;
}

/** Each reporting group has people of its own. */
export const exportedSsn = (group: string, person: Paycheck['person']) => `90${group}${PEOPLE[person].number}`;

export function exportRows(group: string, payDate: string, paychecks: Paycheck[]): (string | number)[][] {
  const rows = paychecks.map(({ person, pay, overtime, hired = '9/1/2026' }) => {
    const { number, name, sex, month } = PEOPLE[person];
    const born = `${month}/14/19${70 + Number(group.slice(-1))}`;
    const who = [number, name, exportedSsn(group, person), sex, born];
    const address = [`${number} Example St`, 'Olympia', 'WA', '98501'];
    return [...who, ...address, 'Parks', 'PERS 2', hired, payDate, 160, pay, overtime ? 10 : '', overtime ?? ''];
  });
  return [['Retirement Export'], [`Paid ${payDate}`], HEADINGS, ...rows];
}

export const asCsv = (rows: (string | number)[][]) =>
  rows.map((cells) => `${cells.map((cell) => (String(cell).includes(',') ? `"${cell}"` : cell)).join()}\r\n`).join('');
