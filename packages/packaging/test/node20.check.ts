// The workspace's tests run on Node 24. These are its body cases, served by the oldest Node we support.
import { join } from 'node:path'
import { build } from 'rolldown'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { bodyCases } from '../../conformance/test/cases/bodies.ts'
import { connect } from '../../conformance/test/http.ts'
import { launch } from './launch.ts'
import { createProject, root } from './project.ts'

const project = createProject()
const conformance = join(root, 'packages/conformance')
const file = join(conformance, '.scratch/body-server.mjs')

beforeAll(async () => {
  await project.install(['node@20.19'])
  // Node 20 runs no `.ts` file. The cases' checks stay in this process, so it needs no Vitest.
  await build({
    input: join(conformance, 'test/fixtures/body-server.ts'),
    external: /^[@\w]/,
    output: { file, paths: { vitest: 'data:text/javascript,export let expect' } },
  })
})
afterAll(project.remove)

describe.each(['Express 5', 'Koa 3', 'Hono 4', 'Fastify 5', 'fetch'])('%s on Node 20', (host) => {
  let server
  let client
  beforeAll(async () => {
    const node = join(project.folder, 'node_modules/.bin/node')
    server = await launch(conformance, node, () => [file, host])
    client = connect(server.port)
    expect((await client.send('/version')).text).toMatch(/^v20\.19\./)
  })
  afterAll(() => {
    client?.destroy()
    server?.stop()
  })

  test.each(bodyCases.map((each, index) => ({ ...each, index })))('$name', async (each) => {
    each.check(await client.send(`/${each.index}`, each.request))
  })
})
