import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../../suites/core/package-root.ts';
import { Html, markup } from './html.ts';
import { STYLE } from './style.ts';

/**
 * Builds a self-contained page. Its content security policy lets it fetch nothing, and run no script but
 * its own.
 */
export function renderDocument(title: string, body: Html): string {
  const script = readFileSync(join(packageRoot(), 'reports', 'page', 'behaviour.js'), 'utf8').replaceAll(
    '\r',
    '',
  );
  const hash = createHash('sha256').update(script).digest('base64');
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${hash}'">
<title>${title}</title>
<style>${STYLE}</style>
</head>
<body>
<h1>${title}</h1>
${body}
<script type="module">${new Html(script)}</script>
</body>
</html>
`.markup;
}
