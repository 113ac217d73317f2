// The API's document, and a page that shows it. Every file of the page comes from this app.
import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { param, type Route, route } from '@withvars/core'
import { openapi } from '@withvars/openapi'

const { resolve } = createRequire(import.meta.url)

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Notes API</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/docs/swagger-ui.css">
<div id="viewer"></div>
<script src="/docs/swagger-ui-bundle.js"></script>
<script src="/docs/start.js"></script>
</html>`

// By default, the viewer asks an outside validator for a badge.
const START = "SwaggerUIBundle({ url: '/openapi.json', dom_id: '#viewer', validatorUrl: null })"

const POLICY =
  "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'"
const SCRIPT = 'text/javascript; charset=utf-8'

export function createDocs(api: Route[]) {
  const document = openapi(api, {
    info: { title: 'Notes', version: '1' },
    components: { securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } } },
  })
  const file = param.oneOf(['swagger-ui.css', 'swagger-ui-bundle.js'])
  return [
    route('GET /openapi.json', (_req, res) => res.json(document)),
    route('GET /docs', (_req, res) => res.header('content-security-policy', POLICY).html(PAGE)),
    route('GET /docs/start.js', (_req, res) => res.header('content-type', SCRIPT).send(START)),
    route(
      'GET /docs/:file',
      { file },
      async (_req, res, vars) => {
        const bytes = await readFile(resolve(`swagger-ui-dist/${vars.file}`))
        res.header('content-type', vars.file.endsWith('.css') ? 'text/css' : SCRIPT).send(bytes)
      },
      { invalidStatus: 404 },
    ),
  ]
}
