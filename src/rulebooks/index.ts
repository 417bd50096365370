import type { Rulebook } from './model';
import { washington } from './washington';

export const DEFAULT_RULEBOOK = washington;
export const RULEBOOKS: readonly Rulebook[] = [washington];
