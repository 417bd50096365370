import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Caller } from '../../common/access/caller';
import { Clock } from '../../common/clock';
import type { Transaction } from '../../common/database/sql';
import { filterBy, type Listing, listRows, withinReach } from '../../common/http/listing';
import { newId } from '../../common/ids';
import { conflict, found } from '../../common/messages/problem';
import { required } from '../../common/values/collections';
import { maskSsns } from '../../common/values/ssn';
import { Rulebook } from '../../rulebooks/model';
import { Documents } from '../documents';
import { MembershipEntity } from '../member-accounts';
import { Notices } from '../notifications';
import { offered } from '../parameters';
import { audiencesOf } from './audiences';
import type { FormDto, FormQuery, NewFormDto, NewPlanChoiceDto } from './plan-choice.dto';
import { FormEntity } from './plan-choice.entity';
import { jobIn, PlanChoices } from './plan-choices.service';

const present = (form: FormEntity): FormDto => ({ ...form, createdAt: form.createdAt.toISOString() });

/** Member Information Forms, on which members sign their choice. */
@Injectable()
export class Forms {
  constructor(
    private readonly dataSource: DataSource,
    private readonly rulebook: Rulebook,
    private readonly choices: PlanChoices,
    private readonly documents: Documents,
    private readonly notices: Notices,
    private readonly clock: Clock,
  ) {}

  async file(tx: Transaction, caller: Caller, { membershipId, documentId }: NewFormDto): Promise<FormDto> {
    const { memberId } = await jobIn(tx, caller, membershipId);
    await this.documents.get(caller, documentId, tx);
    const id = newId();
    await tx.insert(FormEntity, {
      id,
      membershipId,
      memberId,
      documentId,
      employerId: caller.employerId,
      status: 'on-file',
    });
    return present(await tx.findOneByOrFail(FormEntity, { id }));
  }

  list(caller: Caller, request: FormQuery): Listing<FormDto> {
    const rows = filterBy(withinReach(this.dataSource.createQueryBuilder(FormEntity, 'form'), caller, request), {
      'form.status': request.status,
      'form.memberId': request.memberId,
    });
    return listRows(rows, request, { sorts: { createdAt: 'form.createdAt' }, present: (page) => page.map(present) });
  }

  /** The choice is tried and taken back, so that no employer is asked to enter one that would be rejected. */
  async validate(tx: Transaction, caller: Caller, id: string, given: NewPlanChoiceDto): Promise<FormDto> {
    const form = await this.waiting(tx, id);
    await tx.query('SAVEPOINT trial');
    await this.choices.enter(tx, caller, form.membershipId, given);
    await tx.query('ROLLBACK TO SAVEPOINT trial');
    const { choice, date = this.clock.today(), rateOption, investmentProgram } = given;
    const said = [
      `choice ${choice}`,
      `dated ${date}`,
      rateOption && `rate option ${rateOption}`,
      investmentProgram && `investment program ${investmentProgram}`,
    ];
    return this.settle(tx, form, 'valid', said.filter(Boolean).join(', '));
  }

  async sendBack(tx: Transaction, id: string, missing: string): Promise<FormDto> {
    return this.settle(tx, await this.waiting(tx, id), 'returned', maskSsns(missing));
  }

  private async waiting(tx: Transaction, id: string): Promise<FormEntity> {
    const form = found(await tx.findOne(FormEntity, { where: { id }, lock: { mode: 'for_no_key_update' } }), 'form');
    if (form.status !== 'on-file')
      throw conflict(
        'form-reviewed',
        `This form was found ${form.status} on ${form.reviewedOn ?? ''}. A corrected form is filed as a new one.`,
      );
    return form;
  }

  private async settle(
    tx: Transaction,
    form: FormEntity,
    status: FormEntity['status'],
    finding: string,
  ): Promise<FormDto> {
    const { membershipId } = form;
    const today = this.clock.today();
    await tx.save(Object.assign(form, { status, finding, reviewedOn: today }));
    const audience = required((await audiencesOf(tx, [membershipId], today)).get(membershipId), "A form's member");
    await this.notices.send(
      tx,
      offered(this.rulebook, 'planChoice').formNotices(
        await tx.findOneByOrFail(MembershipEntity, { id: membershipId }),
        audience,
        today,
        form,
      ),
    );
    return present(form);
  }
}
