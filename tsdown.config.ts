// The root package, for installs from a git URL: every public package, sharing one copy of core.
import { join } from 'node:path'
import { withCore } from './tsdown.base.ts'

const source = (name: string, file = 'index'): string =>
  join(import.meta.dirname, 'packages', name, 'src', `${file}.ts`)

const subpaths = ['express', 'koa', 'hono', 'fastify', 'fetch', 'testing', 'openapi', 'json-schema']

export default {
  ...withCore,
  entry: {
    index: source('core'),
    ...Object.fromEntries(subpaths.map((name) => [name, source(name)])),
  },
  // npm does not install the workspace, so its packages are not in node_modules.
  alias: {
    '@withvars/core/adapter': source('core', 'adapter'),
    '@withvars/core/node': source('core', 'node'),
    '@withvars/core': source('core'),
    '@withvars/fetch': source('fetch'),
  },
}
