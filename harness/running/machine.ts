import { cpus } from 'node:os';

export const processorModel = (): string => cpus().at(0)?.model.trim() ?? 'unknown';
