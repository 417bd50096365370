import { missouri } from './missouri';
import type { Rulebook } from './model';
import { northCarolina } from './north-carolina';
import { washington } from './washington';

export const DEFAULT_RULEBOOK = washington;
export const RULEBOOKS: readonly Rulebook[] = [washington, northCarolina, missouri];
