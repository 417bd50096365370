import { Tables1797724800000 } from './1797724800000-tables';
import { AppendOnly1797724800001 } from './1797724800001-append-only';
import { Audit1797724800002 } from './1797724800002-audit';
import { DataMaps1797811200000 } from './1797811200000-data-maps';

export const MIGRATIONS = [Tables1797724800000, AppendOnly1797724800001, Audit1797724800002, DataMaps1797811200000];
