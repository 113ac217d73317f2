import type { StandardSchemaV1 } from '@standard-schema/spec'
import { Ajv, type ErrorObject, type Options } from 'ajv'
import formats from 'ajv-formats'
import { decodeStep } from './references.ts'
import type { Json } from './walk.ts'

/** Gives the issues, if there are any. */
export type Check = (value: unknown) => StandardSchemaV1.Issue[] | undefined

/** Fastify's settings, less `coerceTypes`. It stops at the first error, which bounds the work. */
const SETTINGS = {
  changing: { useDefaults: true, removeAdditional: true },
  reading: {},
} satisfies Record<string, Options>

const instances: Partial<Record<keyof typeof SETTINGS, Ajv>> = {}

function createAjv(options: Options): Ajv {
  // A default that cannot apply is harmless. A misspelt keyword is a rule that would never run.
  function warn(message: unknown): void {
    if (/unknown keyword/.test(`${message}`)) throw new Error(`${message}`)
  }
  const logger = { log() {}, warn, error() {} }
  const ajv = new Ajv({ ...options, strictSchema: 'log', addUsedSchema: false, logger })
  return (formats as unknown as (ajv: Ajv) => Ajv)(ajv)
}

/** A `changing` check fills in defaults and removes forbidden properties, in place. */
export function compile(schema: Json, kind: keyof typeof SETTINGS): Check {
  try {
    instances[kind] ??= createAjv(SETTINGS[kind])
    const validate = instances[kind].compile(schema)
    if ('$async' in validate) throw new Error('"$async" is not supported')
    return (value) =>
      validate(value) ? undefined : validate.errors?.map((error) => toIssue(error, value))
  } catch (cause) {
    const { name, message } = cause as Error
    const fix = name === 'EvalError' ? '. It needs new Function(). Here, use Zod or Valibot' : ''
    throw new TypeError(`jsonSchema() cannot compile the schema: ${message}${fix}`, { cause })
  }
}

/** It keeps Ajv's own fields, for an error format to read in `issue.cause`. */
function toIssue(error: ErrorObject, root: unknown): StandardSchemaV1.Issue {
  const path: (string | number)[] = []
  let value = root
  for (const step of error.instancePath.split('/').slice(1).map(decodeStep)) {
    path.push(Array.isArray(value) ? Number(step) : step)
    value = Object(value)[step]
  }
  if (error.params.missingProperty !== undefined) path.push(error.params.missingProperty)
  return { ...error, message: error.message ?? 'is not valid', path }
}
