import { join } from 'node:path';
import { packageRoot } from '../../suites/core/package-root.ts';

/** The results folder of the reference run, which only a checkout has. */
export const REFERENCE = join(packageRoot(), 'reports', 'reference');
