import type { StandardSchemaV1 } from '@standard-schema/spec'
import { isRecord, itemOf, listOf, mapValues, type Origin } from '@withvars/core/adapter'
import { type Describer, isRequired, type Use } from './describer.ts'
import { choicesOf, fieldsOf, holdsFile, needsBrackets, otherKeysOf } from './fields.ts'
import type { Inputs } from './inputs.ts'
import { resolve } from './link.ts'
import { notesOf } from './notes.ts'
import type { Place } from './paths.ts'
import type { Json } from './types.ts'

/** Describes the schema of the var with this key. */
type Describe = (schema: StandardSchemaV1, key: string, use?: Use) => Json

const QUERY_STYLES = new Map([
  [' ', 'spaceDelimited'],
  ['|', 'pipeDelimited'],
])

const IN_BRACKETS = { style: 'deepObject', explode: true }

/** An operation's `parameters` and `requestBody`. */
export function describeRequest(place: Place, inputs: Inputs, describer: Describer): Json {
  const describe: Describe = (schema, key, use = 'text') =>
    describer.describe(schema, use, `the var "${key}" of "${place.pattern}"`)
  const parameters = pathParameters(place, inputs, describe)
  let requestBody: Json | undefined
  for (const [key, origin] of inputs.origins) {
    if (origin.in === 'json' || origin.in === 'form' || origin.in === 'request') {
      requestBody ??= describeBody(origin, key, describe)
    } else if (origin.toPairs) {
      parameters.push(...objectParameters(origin.schema, origin.name, key, describe))
    } else {
      const { name = key, schema } = origin
      const value = spelling(schema, origin.in, key, describe)
      parameters.push({ name, in: origin.in, required: isRequired(schema), ...value })
    }
  }
  return {
    ...(parameters.length > 0 && { parameters: parameters.map(withMetadata) }),
    ...(requestBody && { requestBody }),
  }
}

/** The fields that `metadata` gave for it. They cannot change how it is sent. */
function withMetadata(parameter: Json): Json {
  const schema = parameter.schema as Json
  const holder = [schema, ...choicesOf(schema)]
    .flatMap((each) => [each, resolve(each)])
    .find((each) => notesOf(each).parameter)
  if (!holder) return parameter
  const { name, in: place, required, style, explode, ...told } = notesOf(holder).parameter as Json
  return { ...parameter, ...told }
}

function pathParameters({ vars }: Place, { wholePath, path }: Inputs, describe: Describe): Json[] {
  return vars.map(([key, name]) => {
    const own = path.get(key)
    const inWhole = wholePath && fieldsOf(describe(wholePath, key)).get(key)?.schema
    const value = own
      ? spelling(own, 'path', key, describe)
      : { schema: inWhole ?? { type: 'string' } }
    return { name, in: 'path', required: true, ...value }
  })
}

/** One in brackets for an object with a name. For the whole query, one for each field. */
function objectParameters(
  given: StandardSchemaV1,
  name: string | undefined,
  key: string,
  describe: Describe,
): Json[] {
  const schema = describe(given, key)
  const fields = [...fieldsOf(schema)]
  if (name) {
    const required = isRequired(given) && fields.some(([, field]) => field.required)
    return [{ name, in: 'query', required, ...IN_BRACKETS, schema }]
  }
  const parameters: Json[] = fields.map(([name, field]) => ({
    name,
    in: 'query',
    description: field.schema.description,
    ...(needsBrackets(field.schema) && IN_BRACKETS),
    ...field,
  }))
  const others = otherKeysOf(schema)
  if (!others) return parameters
  // An exploded object stands for keys of any name. Its own name is never sent.
  const unused = fields.some(([name]) => name === key) ? `${key}...` : key
  const exploded = { style: 'form', explode: true, schema: others }
  return [...parameters, { name: unused, in: 'query', required: false, ...exploded }]
}

/** A value's `schema`, and for a list, how its items are written. */
function spelling(schema: StandardSchemaV1, where: string, key: string, describe: Describe): Json {
  const described = describe(schema, key)
  const list = listOf(schema)
  // A query or a form repeats a name, and a header has commas. A path or a cookie holds one item.
  const holdsOne = where === 'path' || where === 'cookie'
  if (!list) {
    const { items } = resolve(described)
    return {
      description: described.description,
      schema: holdsOne && isRecord(items) ? items : described,
    }
  }
  const { separator } = list
  if (separator === undefined)
    return { schema: holdsOne ? describe(itemOf(schema), key) : described }
  if (separator.trim() === ',') return { explode: false, schema: described }
  const style = where === 'query' && QUERY_STYLES.get(separator)
  if (style) return { style, explode: false, schema: described }
  const description = `A list, with its items joined by "${separator}"`
  return { description, explode: false, schema: { type: 'string' } }
}

function describeBody(origin: Origin, key: string, describe: Describe): Json | undefined {
  if (origin.in === 'json') {
    const json = { 'application/json': { schema: describe(origin.schema, key, 'json') } }
    const form = origin.orForm && formContent(objectForm(describe(origin.schema, key)))
    return { required: isRequired(origin.schema), content: { ...json, ...form } }
  }
  if (origin.in === 'request' && origin.isBody) {
    const { type = 'application/octet-stream' } = origin
    return { required: true, content: { [type]: { schema: { type: 'string', format: 'binary' } } } }
  }
  if (origin.in !== 'form') return undefined
  const form = origin.schema
    ? objectForm(describe(origin.schema, key))
    : recordForm(origin.fields, key, describe)
  return { required: true, content: formContent(form) }
}

function formContent({ schema, encoding }: Form): Json {
  const media = { schema, ...(encoding.length > 0 && { encoding: Object.fromEntries(encoding) }) }
  const urlencoded = !holdsFile(schema) && { 'application/x-www-form-urlencoded': media }
  return { ...urlencoded, 'multipart/form-data': media }
}

interface Form {
  schema: Json
  encoding: [string, Json][]
}

function objectForm(schema: Json): Form {
  const nested = [...fieldsOf(schema)].filter(([, field]) => needsBrackets(field.schema))
  return { schema, encoding: nested.map(([name]) => [name, IN_BRACKETS]) }
}

function recordForm(
  fields: Readonly<Record<string, StandardSchemaV1>>,
  key: string,
  describe: Describe,
): Form {
  const spellings = mapValues(fields, (each, name) =>
    spelling(each, 'query', `${key}.${name}`, describe),
  )
  const properties = mapValues(spellings, ({ schema }) => schema as Json)
  const required = Object.entries(fields).flatMap(([name, each]) => (isRequired(each) ? name : []))
  const joined = Object.entries(spellings).filter(([, { explode }]) => explode === false)
  return {
    schema: { type: 'object', properties, ...(required.length > 0 && { required }) },
    encoding: joined.map(([name, { explode, style = 'form' }]) => [name, { style, explode }]),
  }
}
