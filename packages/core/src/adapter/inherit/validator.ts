// Puts the app's validator in the place of the one that `jsonSchema()` has.
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { type Validate, validatorOf } from '../../schema/validate.ts'
import { itemOf } from '../../vars/param/traits.ts'
import { type HttpPart, isForAppValidator } from '../../vars/read/inherited.ts'
import type { AppValidator } from './app.ts'

/** What a `jsonSchema()` has as `~delegate`. */
interface Delegate {
  /** The verdict of another validator on this schema. */
  judgeWith(compile: (schema: object) => unknown): Validate
  /** While `run` is on the stack, the schema asks `judge`, and adds only the rules that it cannot know. */
  during<Value>(judge: Validate, run: () => Value): Value
}

function delegateOf(schema: StandardSchemaV1): Delegate {
  return Reflect.get(itemOf(schema), '~delegate')
}

/** The whole check of a schema, as the app judges it. `undefined` unless it is a `jsonSchema()`. */
export function appJudge(
  schema: StandardSchemaV1,
  part: HttpPart,
  validator: AppValidator,
): Validate | undefined {
  return isForAppValidator(schema) ? validatorOf(underApp(schema, part, validator)) : undefined
}

/** A copy of the schema that the app judges, through any `param.optional` or `param.list`. */
export function underApp(
  schema: StandardSchemaV1,
  part: HttpPart,
  validator: AppValidator | undefined,
): StandardSchemaV1 {
  if (!validator || !isForAppValidator(schema)) return schema
  const standard = schema['~standard']
  const { judgeWith, during } = delegateOf(schema)
  const judge = judgeWith((json) => validator.compile(json, part))
  const validate = (value: unknown) => during(judge, () => standard.validate(value))
  return { ...schema, '~standard': { ...standard, validate } }
}

const NO_VALIDATOR = {}
const known = new WeakMap<object, WeakMap<object, unknown>>()

/** Calls `make` once for each validator and key. Only a request can say which validator it has. */
export function once<Made>(
  validator: AppValidator | undefined,
  key: object,
  make: () => Made,
): Made {
  const scope = validator?.scope ?? NO_VALIDATOR
  let byKey = known.get(scope)
  if (!byKey) {
    byKey = new WeakMap()
    known.set(scope, byKey)
  }
  if (!byKey.has(key)) byKey.set(key, make())
  return byKey.get(key) as Made
}
