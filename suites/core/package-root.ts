import { createRequire } from 'node:module';
import { dirname } from 'node:path';

/** The folder of ddbench's own `package.json`, whether this runs from the source, `dist/` or a bundle. */
export function packageRoot(): string {
  return dirname(createRequire(import.meta.url).resolve('ddbench/package.json'));
}
