import type { Account, CityService, HerpService } from '../../model';
import type { Inquiry } from './inquiry';
import {
  cityBeginDate,
  cityEndDate,
  cityRetired,
  cityRetirementDate,
  firstClassCity,
  herpBeginDate,
  herpEmployer,
  herpEndDate,
  herpMember,
  herpPositionType,
} from './questions';

// Service in plans that the agency does not run. The account answers for it when it can.

export function cityServiceOf(inquiry: Inquiry, { member }: Account): CityService[] {
  const onFile = member?.facts.firstClassCityHistory ?? [];
  inquiry.refuseIf(
    onFile.length > 0 && inquiry.volunteered('firstClassCity') === 'no',
    { firstClassCity },
    `their account shows service with ${onFile[0]?.city ?? ''}`,
  );
  if (onFile.length > 0) return onFile;

  const city = inquiry.ask({ firstClassCity }).firstClassCity;
  if (city === 'no') return [];
  const {
    cityBeginDate: beginDate,
    cityEndDate: endDate,
    cityRetired: retired,
  } = inquiry.ask({ cityBeginDate, cityEndDate, cityRetired });
  inquiry.refuseIf((endDate ?? beginDate) < beginDate, { cityEndDate }, 'it is before that employment began');
  const retirementDate = retired ? inquiry.ask({ cityRetirementDate }).cityRetirementDate : undefined;
  inquiry.refuseIf(
    retirementDate !== undefined && retirementDate < (endDate ?? beginDate),
    { cityRetirementDate },
    'it is before they left that employment',
  );
  return [{ city, beginDate, endDate, retirementDate }];
}

export function herpServiceOf(inquiry: Inquiry, { member }: Account): HerpService[] {
  const onFile = member?.facts.herpHistory ?? [];
  inquiry.refuseIf(
    onFile.length > 0 && inquiry.volunteered('herpMember') === false,
    { herpMember },
    'their account shows service in one',
  );
  if (onFile.length > 0 || !inquiry.ask({ herpMember }).herpMember) return onFile;

  const answers = inquiry.ask({ herpEmployer, herpPositionType, herpBeginDate, herpEndDate });
  const { herpBeginDate: beginDate, herpEndDate: endDate } = answers;
  inquiry.refuseIf((endDate ?? beginDate) < beginDate, { herpEndDate }, 'it is before that position began');
  return [{ employerName: answers.herpEmployer, positionType: answers.herpPositionType, beginDate, endDate }];
}
