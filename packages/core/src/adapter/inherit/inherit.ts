// The option `inherit`: a route sees what one written by hand would see in its place.
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { check } from '../../base/check.ts'
import type { Definition } from '../../handler/define.ts'
import { parseContentType } from '../../request/body/content-type.ts'
import type { HostBody } from '../../request/body/host-body.ts'
import { isSchema } from '../../schema/validate.ts'
import { isForAppValidator } from '../../vars/read/inherited.ts'
import type { VarsSchema } from '../../vars/read/types.ts'
import type { Host } from '../host.ts'
import { createServe, type Serve } from '../serve.ts'
import type { AppView } from './app.ts'
import { isParsed, rawOf } from './body.ts'
import { InheritedRequest } from './request.ts'
import { once, underApp } from './validator.ts'

/** Makes the member `inherit` of a host whose apps parse requests before a route gets them. */
export function inheritFrom<Native, Result>(
  app: AppView<Native, Result>,
): NonNullable<Host<Native, Result>['inherit']> {
  return (given, definition, route) => {
    check(definition.options.inherit === true, 'The option "inherit" must be true or false')
    const host = inheriting(given, app)
    const serveWith = (schema: Definition['schema']): Serve<Native, Result> =>
      createServe(host, { ...definition, schema }, route, InheritedRequest)
    const { schema } = definition
    const serve = serveWith(schema)
    if (!app.validator || !schema || !schemasOf(schema).some(isForAppValidator)) return serve

    // The readers of the path do not ask the request, so they are made anew for each validator.
    return (native) => {
      const validator = app.validator?.(native)
      const judged = (each: StandardSchemaV1) => underApp(each, 'params', validator)
      return once(validator, serve, () => serveWith(mapSchemas(schema, judged)))(native)
    }
  }
}

function inheriting<Native, Result>(
  host: Host<Native, Result>,
  app: AppView<Native, Result>,
): Host<Native, Result> {
  /** Only uploads are read through this. One that a parser has read is what that made of it. */
  async function body(native: Native, limit: number): Promise<HostBody> {
    const left = await app.body(native)
    if (!isParsed(left)) return host.body(native, limit)
    const raw = rawOf(left.value, parseContentType(header(native, 'content-type')).media)
    return { bytes: typeof raw === 'string' ? new TextEncoder().encode(raw) : raw, inflated: true }
  }
  const { filtersJson = host.filtersJson, send = host.send } = app
  const { header = host.header, headers = host.headers } = app
  const own = { app, body, filtersJson, send, header, headers, inherit: undefined }
  // Not a spread, which would lose the methods of a host that is a class instance.
  return Object.assign(Object.create(host), host, own)
}

function schemasOf(schema: VarsSchema): StandardSchemaV1[] {
  return isSchema(schema) ? [schema] : Object.values(schema)
}

function mapSchemas(
  schema: VarsSchema,
  map: (each: StandardSchemaV1) => StandardSchemaV1,
): VarsSchema {
  if (isSchema(schema)) return map(schema) as VarsSchema
  const mapped = Object.entries(schema).map(([key, each]) => [key, map(each)])
  // The spread keeps the symbol that a group may have put on the record.
  return { ...schema, ...Object.fromEntries(mapped) }
}
