// Under `inherit`, Fastify's own validator judges inputs, with the app's options, formats and keywords.
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { type AppVerdict, copyData } from '@withvars/core/adapter'
import type { ErrorObject } from 'ajv'
import { toIssue } from './judge.ts'
import { type Json, mapDeep } from './walk.ts'

type Result = StandardSchemaV1.Result<unknown>
type Validate = (value: unknown) => Result | Promise<Result>
type Compile = (schema: object) => (value: unknown) => AppVerdict | Promise<AppVerdict>

interface Parts {
  /** The schema as it was given. */
  original: object
  /** The same in draft 7, with what it refers to and without refinements. */
  draft7: Json
  validate: Validate
  /** For a value that the app has accepted: the rules that its validator cannot know, if any. */
  validateRest: Validate | undefined
}

/** A schema's `validate`, and the `~delegate` through which core puts the app's validator behind it. */
export function withDelegate(parts: Parts): { validate: Validate; delegate: object } {
  const { original, draft7, validate: own, validateRest = (value) => ({ value }) } = parts
  let current: Validate | undefined

  function validate(value: unknown): Result | Promise<Result> {
    // Fastify never asks its validator about an absent value.
    if (!current || value === undefined) return own(value)
    return andThen(current(value), (result) =>
      result.issues ? result : validateRest(result.value),
    )
  }

  function during<Value>(judge: Validate, run: () => Value): Value {
    const outer = current
    current = judge
    try {
      return run()
    } finally {
      current = outer
    }
  }

  function judgeWith(compile: Compile): Validate {
    const judge = compileEither(compile, forApp(draft7), original)
    return (value) =>
      andThen(judge(copyData(value)), (verdict) =>
        verdict.errors
          ? { issues: verdict.errors.map((error) => toIssue(error as ErrorObject, value)) }
          : verdict,
      )
  }

  return { validate, delegate: { during, judgeWith } }
}

export function isFile(part: Json): boolean {
  return part.format === 'binary'
}

/** The app's validator would refuse a `File`, and a default at the root. Both are left to ours. */
function forApp({ default: _, ...schema }: Json): Json {
  return mapDeep(schema, (part) => (isFile(part) ? {} : part))
}

/** TypeBox's compiler, which an app may have in Ajv's place, can need the symbols that a copy lacks. */
function compileEither(compile: Compile, copy: Json, original: object): ReturnType<Compile> {
  try {
    return compile(copy)
  } catch (cause) {
    try {
      return compile(original)
    } catch {
      const { message } = cause as Error
      throw new TypeError(`The app's validator cannot compile a jsonSchema(): ${message}`, {
        cause,
      })
    }
  }
}

function andThen<Value>(
  pending: Value | Promise<Value>,
  next: (value: Value) => Result | Promise<Result>,
): Result | Promise<Result> {
  return pending instanceof Promise ? pending.then(next) : next(pending)
}
