// Generated schemas and values, with a plain Ajv that changes nothing as the judge.
import { route } from '@withvars/core'
import { jsonSchema } from '@withvars/json-schema'
import { openapi } from '@withvars/openapi'
import { Ajv2020 } from 'ajv/dist/2020.js'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'

const ajv = new Ajv2020({ strict: false, validateSchema: false, code: { optimize: false } })
const name = fc.constantFrom('a', 'b', 'c')
const SCALARS = { string: 'text', integer: 1, boolean: true, null: null }
const SELF = { $ref: '#' }

const leaf = fc.constantFrom(
  ...Object.keys(SCALARS).map((type) => ({ type })),
  { const: 'x' },
  { const: 'y' },
  { type: 'integer', default: 5 },
  {},
)

const { root: schemas } = fc.letrec((tie) => {
  const [part, object] = [tie('part'), tie('object')]
  const field = fc.oneof({ arbitrary: part, weight: 6 }, fc.constant(SELF))
  const several = (each) => fc.array(each, { minLength: 2, maxLength: 3 })
  const composites = [
    object,
    several(object).map((anyOf) => ({ anyOf })),
    several(part).map((anyOf) => ({ anyOf })),
    several(object).map((oneOf) => ({ oneOf })),
    several(object).map((allOf) => ({ allOf })),
    fc.tuple(object, several(object)).map(([own, anyOf]) => ({ ...own, anyOf })),
    field.map((items) => ({ type: 'array', items })),
    fc.tuple(part, part).map(([first, items]) => ({ type: 'array', prefixItems: [first], items })),
    part.map((each) => ({ type: 'object', patternProperties: { '^[ab]$': each } })),
  ]
  return {
    root: fc.oneof(...composites),
    part: fc.oneof(
      { maxDepth: 2, depthIdentifier: 'part' },
      { arbitrary: leaf, weight: 9 },
      ...composites,
    ),
    object: fc
      .tuple(
        fc.dictionary(name, field, { noNullPrototype: true, minKeys: 1, maxKeys: 3 }),
        fc.subarray(['a', 'b']),
        fc.constantFrom(false, false, undefined, undefined, { type: 'integer' }),
      )
      .map(([properties, required, additionalProperties]) => ({
        type: 'object',
        properties,
        required: required.filter((key) => key in properties && properties[key] !== SELF),
        ...(additionalProperties !== undefined && { additionalProperties }),
      })),
  }
})

const isObject = (value) => typeof value === 'object' && value !== null
const mapValues = (record, change) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]))

/** Values that are likely to fit. */
function valuesFor(root, dice) {
  let rolls = 0
  const roll = (sides) => dice[rolls++ % dice.length] % sides

  function make(schema, depth) {
    if (depth > 5) return null
    if (schema.$ref) return make(root, depth + 1)
    const choices = schema.anyOf ?? schema.oneOf
    const own = schema.type || !(choices || schema.allOf) ? [makeOwn(schema, depth)] : []
    const others = choices ? [choices[roll(choices.length)]] : (schema.allOf ?? [])
    const made = [...own, ...others.map((each) => make(each, depth))]
    return made.length > 1 ? Object.assign({}, ...made) : made[0]
  }

  function makeOwn(schema, depth) {
    const inner = (part) => make(part, depth + 1)
    if (schema.type === 'array') {
      const rest = Array(depth > 2 ? 0 : roll(3)).fill(schema.items)
      return [...(schema.prefixItems ?? []), ...rest].map(inner)
    }
    if (schema.patternProperties) return { a: inner(schema.patternProperties['^[ab]$']) }
    if (!schema.properties) return schema.const ?? SCALARS[schema.type ?? 'string']
    const sent = Object.entries(schema.properties).filter(
      ([key]) => schema.required.includes(key) || (depth < 3 && roll(3) > 0),
    )
    return mapValues(Object.fromEntries(sent), inner)
  }
  return Array.from({ length: 8 }, () => make(root, 0))
}

function withSecrets(value) {
  if (Array.isArray(value)) return value.map(withSecrets)
  return isObject(value) ? { ...mapValues(value, withSecrets), secret: 'hash' } : value
}

/** The same JSON, as a model gives it. */
function asModels(value) {
  if (value === null || value === true) return value
  const json = Array.isArray(value)
    ? value.map(asModels)
    : isObject(value)
      ? mapValues(value, asModels)
      : value
  return { toJSON: () => json, toString: () => 'wrong' }
}

function frozen(value) {
  if (isObject(value)) Object.values(Object.freeze(value)).forEach(frozen)
  return value
}

/** The paths in a value that none of these schemas, or their choices, declares. */
function undeclared(root, given, value, path = '') {
  if (!isObject(value)) return []
  const spread = (schema) =>
    schema.$ref
      ? spread(root)
      : [schema, ...(schema.anyOf ?? schema.oneOf ?? schema.allOf ?? []).flatMap(spread)]
  const parts = given.flatMap(spread)
  if (parts.some((part) => Object.keys(part).length === 0)) return []
  return Object.entries(value).flatMap(([key, item]) => {
    const inner = parts.flatMap((part) =>
      Array.isArray(value)
        ? (part.prefixItems?.[key] ?? part.items ?? [])
        : (part.properties?.[key] ??
          (/^[ab]$/.test(key) ? part.patternProperties?.['^[ab]$'] : undefined) ??
          (part.additionalProperties || [])),
    )
    return inner.length > 0 ? undeclared(root, inner, item, `${path}/${key}`) : [`${path}/${key}`]
  })
}

const rolled = fc.array(fc.nat(59), { minLength: 97, maxLength: 97 })
const samples = await fc.sample(fc.tuple(schemas, rolled), { seed: 30, numRuns: 100 })
const cases = samples.map(([schema, dice]) => {
  const fits = ajv.compile(frozen(schema))
  const values = frozen(valuesFor(schema, dice))
  return { schema, fits, values, valid: values.filter((value) => fits(value)) }
})

function documented(schema) {
  const shown = route('GET /', () => {}, { responses: { 200: jsonSchema(schema) } })
  const { paths, components } = openapi([shown], { info: { title: 'A', version: '1' } })
  const { content } = paths['/'].get.responses[200]
  return ajv.compile({ ...content['application/json'].schema, components })
}

const about = (schema, value) => JSON.stringify({ schema, value })

test('most of the generated values are valid, and some are not', () => {
  const valid = cases.flatMap((each) => each.valid).length
  expect(valid / (cases.length * 8)).toSatisfy((share) => share > 0.5 && share < 0.95)
})

test('a valid input loses nothing, and whatever is accepted fits', { timeout: 60_000 }, () => {
  for (const { schema, fits, values, valid } of cases) {
    const { validate } = jsonSchema(schema)['~standard']
    for (const value of valid) {
      expect(validate(value), about(schema, value)).toMatchObject({ value })
    }
    for (const value of [...values, ...frozen(values.map(withSecrets))]) {
      const result = validate(value)
      expect(Boolean(result.issues) || fits(result.value), about(schema, value)).toBe(true)
    }
  }
})

test('a response is JSON that fits, and holds nothing undeclared', { timeout: 60_000 }, () => {
  for (const { schema, fits: fitsAsGiven, values, valid } of cases) {
    const write = jsonSchema(schema)['~serializer']()
    // The closed parts of an intersection are joined, which the document shows.
    const fits = JSON.stringify(schema).includes('allOf') ? documented(schema) : fitsAsGiven
    // A secret is no integer, and without its other fields a value may fit two choices of a oneOf.
    const mayFail = /"additionalProperties":\{|oneOf/.test(JSON.stringify(schema))
    for (const plain of values) {
      for (const value of [plain, frozen(withSecrets(plain))]) {
        const { value: text, issues } = write(value)
        const label = about(schema, value)
        if (valid.includes(plain) && !mayFail) expect(issues, label).toBeUndefined()
        expect(write(asModels(value)).value, label).toBe(text)
        if (issues) continue
        expect(fits(JSON.parse(text)), label).toBe(true)
        expect(undeclared(schema, [schema], JSON.parse(text)), label).toEqual([])
      }
    }
  }
})
