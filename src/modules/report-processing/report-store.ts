import type { Transaction } from '../../common/database/sql';
import { discardFile } from '../../common/files/file-store';
import { ReportFileEntity } from './entities/report-file.entity';
import { HeldLineEntity, ReportLineEntity, ReportMessageEntity } from './entities/report-line.entity';
import { ReportEntity } from './entities/report.entity';
import { mayBecome, type ReportStatus } from './report-status';

/** Whoever changes a report holds this lock, so each change starts from the one before. */
export const lockReport = (tx: Transaction, id: string): Promise<ReportEntity | null> =>
  tx.findOne(ReportEntity, { where: { id }, lock: { mode: 'for_no_key_update' } });

/** Moves a locked report along its lifecycle. */
export async function moveReport(
  tx: Transaction,
  report: ReportEntity,
  status: ReportStatus,
  changes: Partial<ReportEntity> = {},
): Promise<void> {
  if (!mayBecome(report.status, status)) throw new Error(`A report cannot go from ${report.status} to ${status}`);
  await tx.update(ReportEntity, { id: report.id }, { ...changes, status, revision: report.revision + 1 });
}

export async function forgetEdit(tx: Transaction, reportId: string): Promise<void> {
  await tx.delete(ReportMessageEntity, { reportId });
  await tx.delete(HeldLineEntity, { reportId });
}

async function deleteContents(tx: Transaction, reportId: string): Promise<void> {
  await forgetEdit(tx, reportId);
  await tx.delete(ReportLineEntity, { reportId });
}

/** The file goes with the last of its reports. */
export async function deleteReport(tx: Transaction, { id, fileId }: ReportEntity): Promise<void> {
  await deleteContents(tx, id);
  await tx.delete(ReportEntity, { id });
  if (fileId === null || (await tx.existsBy(ReportEntity, { fileId }))) return;
  await tx.delete(ReportFileEntity, { id: fileId });
  await discardFile(tx, fileId);
}
