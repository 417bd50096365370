import { Column, Entity, PrimaryColumn } from 'typeorm';
import { CreatedAtColumn, ReferenceColumn } from '../../common/database/columns';

@Entity('feedback')
export class FeedbackEntity {
  @PrimaryColumn('uuid') id!: string;
  @ReferenceColumn('employers', { nullable: true }) employerId!: string | null;
  @Column('uuid') authorId!: string;
  @Column('text') authorName!: string;
  @Column('text') text!: string;
  @Column('text', { nullable: true }) page!: string | null;
  @Column('smallint', { nullable: true }) rating!: number | null;
  @CreatedAtColumn() createdAt!: Date;
}
