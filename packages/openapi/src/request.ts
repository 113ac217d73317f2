import type { StandardSchemaV1 } from '@standard-schema/spec'
import { itemOf, listOf, toJson } from '@withvars/core/adapter'
import { type Describer, isRequired } from './describer.ts'
import type { Inputs } from './inputs.ts'
import { resolve } from './link.ts'
import type { Place } from './paths.ts'
import { isRecord, type Json } from './types.ts'
import { mapValues } from './walk.ts'

/** Describes the schema of the var with this key. */
type Describe = (schema: StandardSchemaV1, key: string) => Json

const QUERY_STYLES = new Map([
  [' ', 'spaceDelimited'],
  ['|', 'pipeDelimited'],
])

/** An operation's `parameters` and `requestBody`. */
export function describeRequest(place: Place, inputs: Inputs, describer: Describer): Json {
  const describe: Describe = (schema, key) =>
    describer.describe(schema, 'input', `the var "${key}" of "${place.pattern}"`)
  const parameters = pathParameters(place, inputs, describe)
  let requestBody: Json | undefined
  for (const [key, origin] of inputs.origins) {
    if (origin.in === 'json') {
      const content = { 'application/json': { schema: describe(origin.schema, key) } }
      requestBody = { required: isRequired(origin.schema), content }
    } else if (origin.in === 'form') requestBody = formBody(origin.fields, key, describe)
    else if (origin.in !== 'request') {
      const { name = key, schema } = origin
      const value = spelling(schema, origin.in, key, describe)
      parameters.push({ name, in: origin.in, required: isRequired(schema), ...value })
    }
  }
  return { ...(parameters.length > 0 && { parameters }), ...(requestBody && { requestBody }) }
}

function pathParameters({ vars }: Place, { wholePath, path }: Inputs, describe: Describe): Json[] {
  return vars.map(([key, name]) => {
    const own = path.get(key)
    const inWhole = wholePath && Object(resolve(describe(wholePath, key)).properties)[key]
    const value = own
      ? spelling(own, 'path', key, describe)
      : { schema: inWhole ?? { type: 'string' } }
    return { name, in: 'path', required: true, ...value }
  })
}

/** A value's `schema`, and for a list, how its items are written. */
function spelling(schema: StandardSchemaV1, where: string, key: string, describe: Describe): Json {
  const described = describe(schema, key)
  const list = listOf(schema)
  if (!list) return { description: described.description, schema: described }
  const { separator } = list
  if (separator === undefined) {
    // Only a query or a form can repeat a name.
    return { schema: where === 'query' ? described : describe(itemOf(schema), key) }
  }
  if (separator.trim() === ',') return { explode: false, schema: described }
  const style = where === 'query' && QUERY_STYLES.get(separator)
  if (style) return { style, explode: false, schema: described }
  const description = `A list, with its items joined by "${separator}"`
  return { description, explode: false, schema: { type: 'string' } }
}

function formBody(
  fields: Readonly<Record<string, StandardSchemaV1>>,
  key: string,
  describe: Describe,
): Json {
  const spellings = mapValues(fields, (each, name) =>
    spelling(each, 'query', `${key}.${name}`, describe),
  )
  const properties = mapValues(spellings, ({ schema }) => schema as Json)
  const required = Object.entries(fields).flatMap(([name, each]) => (isRequired(each) ? name : []))
  const joined = Object.entries(spellings).flatMap(([name, { explode, style = 'form' }]) =>
    explode === false ? [[name, { style, explode }]] : [],
  )
  const media = {
    schema: { type: 'object', properties, ...(required.length > 0 && { required }) },
    ...(joined.length > 0 && { encoding: Object.fromEntries(joined) }),
  }
  const hasFile = Object.values(properties).some(holdsFile)
  const urlencoded = !hasFile && { 'application/x-www-form-urlencoded': media }
  return { required: true, content: { ...urlencoded, 'multipart/form-data': media } }
}

function holdsFile(schema: Json): boolean {
  const value = isRecord(schema.items) ? schema.items : schema
  return toJson(resolve(value)).includes('"format":"binary"')
}
