import { formatAmount } from '../../common/values/decimal';
import { type Account, fullName, NO_NAME, type Notice, Worksheet } from '../model';
import { periodOf } from '../model/periods-paid';
import { costCalculationNeeded, retroTooOld } from './pay-periods';
import { isRetiredHere, retireeHired } from './retirees';

export function alarmsOf(sheet: Worksheet, before: Account): Notice[] {
  const { group } = sheet.context;
  const memberId = before.member?.id;
  return sheet.lines.flatMap((line) => {
    if (line.kind !== 'earnings') return [];
    const name = (): string => fullName(sheet.account.member ?? NO_NAME);
    const hired =
      isRetiredHere(sheet, line) &&
      !before.employments.some(
        (job) => job.employerId === group.employerId && job.beginDate === (line.job?.beginDate ?? job.beginDate),
      );
    const tooOld = sheet.messages.some(
      ({ code, line: number }) => code === retroTooOld.template.code && number === line.number,
    );
    const { employerId } = group;
    return [
      ...(hired
        ? [
            retireeHired(
              { to: 'employer', employerId, memberId, occasion: line.job?.beginDate ?? '' },
              { name: name(), system: line.system },
            ),
          ]
        : []),
      ...(tooOld
        ? [
            costCalculationNeeded(
              { to: 'retirement-services', employerId, memberId, occasion: `${line.periodBegin} ${line.compensation}` },
              { name: name(), group: group.number, compensation: formatAmount(line.compensation), ...periodOf(line) },
            ),
          ]
        : []),
    ];
  });
}
