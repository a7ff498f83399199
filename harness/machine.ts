import { cpus } from 'node:os';

export const processor = (): string => cpus().at(0)?.model.trim() ?? 'unknown';
