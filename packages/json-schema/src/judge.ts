// Ajv's part: it says whether a value fits. It removes nothing and fills in nothing, since it would
// do that while it tries a union's first choice, and so spoil the value for the second.

import type { StandardSchemaV1 } from '@standard-schema/spec'
import { pointerSteps } from '@withvars/core/adapter'
import { Ajv, type ErrorObject, type Options, type ValidateFunction } from 'ajv'
import formats from 'ajv-formats'
import { withoutNotes } from './dialects.ts'
import { Identities } from './identities.ts'
import { opened } from './intersections.ts'
import {
  addOwnRules,
  type Refinement,
  type Rule,
  withFiles,
  withRefinements,
  withRule,
  withUniqueItems,
} from './own-rules.ts'
import { targetIn } from './references.ts'
import { holds, type Json, mapDeep } from './walk.ts'

/** The most errors that one `$ref` hands up. Without a limit, each level would copy them all. */
const MAX_ERRORS = 100

const addFormats = formats as unknown as (ajv: Ajv) => void

let shared: Ajv | undefined

/** By default it stops at the first error, which bounds the work. */
function createAjv(options: Options): Ajv {
  // A default that cannot apply is harmless. A misspelt keyword is a rule that would never run.
  function warn(message: unknown): void {
    if (/unknown keyword/.test(`${message}`)) throw new Error(`${message}`)
  }
  const ajv = new Ajv({
    strictSchema: options.strict ?? 'log',
    // JSON would write NaN as null, which is no number.
    strictNumbers: true,
    logger: { log() {}, warn, error() {} },
    ...options,
    addUsedSchema: false,
  })
  addFormats(ajv)
  // The usual formats have just replaced any of the app's that has the same name.
  for (const [name, format] of Object.entries(options.formats ?? {})) {
    if (format) ajv.addFormat(name, format)
  }
  return addOwnRules(ajv)
}

/** An Ajv is slow to make, so schemas with no options share one. */
function ajvFor(options: Options): Ajv {
  if (Object.values(options).some((value) => value !== undefined)) return createAjv(options)
  shared ??= createAjv({})
  return shared
}

/** Judges values by a schema, or by any part of it. */
export class Judge {
  /** Whether one `$ref` leads to another, as in any recursive schema. */
  readonly isDeep: boolean
  readonly #root: Json
  readonly #refinements: readonly Refinement[][]
  readonly #loosen: (part: Json) => Json
  readonly #ajv: Ajv
  readonly #compiled = new Map<Json, ValidateFunction>()
  /** The targets that hold a `$ref` themselves, with the errors of each object that they have met. */
  readonly #verdicts = new Map<Json, Map<object, ErrorObject[]>>()
  /** The other targets, which Ajv follows by itself. */
  readonly #$defs: Json = {}
  readonly #identities = new Identities()

  /** The `joined` parts are judged as open. */
  constructor(
    root: Json,
    refinements: readonly Refinement[][],
    options: Options,
    joined?: ReadonlySet<Json>,
  ) {
    this.#loosen = (part) => (joined ? opened(part, joined) : part)
    this.#root = root
    this.#refinements = refinements
    try {
      this.#ajv = ajvFor(options)
      for (const [name, target] of Object.entries<Json>(Object(root.$defs))) {
        if (holds(target, (part) => '$ref' in part)) this.#verdicts.set(target, new Map())
        else this.#$defs[name] = this.#forAjv(this.#loosen(target))
      }
      for (const part of [root, ...this.#verdicts.keys()]) this.#validator(part)
    } catch (cause) {
      const { name, message } = cause as Error
      let fix = name === 'EvalError' ? '. It needs new Function(). Here, use Zod or Valibot' : ''
      if (/^(strict mode: )?unknown (format|keyword)/.test(message)) {
        fix = ". If it is the app's own, name it in the option ajv: { formats, keywords }"
      }
      throw new TypeError(`jsonSchema() cannot compile the schema: ${message}${fix}`, { cause })
    }
    this.isDeep = this.#verdicts.size > 0
  }

  /** It remembers the objects that it meets, so call `forget` when the value is done with. */
  fits(part: Json, value: unknown): boolean {
    return this.#validator(part)(value)
  }

  forget(): void {
    for (const verdicts of this.#verdicts.values()) verdicts.clear()
    this.#identities.forget()
  }

  /** The verdict of the whole schema. */
  check(value: unknown): StandardSchemaV1.Result<unknown> {
    const validate = this.#validator(this.#root)
    // With `coerceTypes`, Ajv puts a converted value back in the object that holds it.
    const parentData = { value }
    const place = { instancePath: '', parentData, parentDataProperty: 'value', rootData: value }
    try {
      if (validate(value, place as never)) return parentData
      return { issues: [...new Set(validate.errors)].map((error) => toIssue(error, value)) }
    } finally {
      this.forget()
    }
  }

  #validator(part: Json): ValidateFunction {
    let validate = this.#compiled.get(part)
    if (!validate) {
      const { $defs, ...own } = this.#loosen(part)
      validate = this.#ajv.compile({ ...this.#forAjv(own), $defs: this.#$defs })
      if ('$async' in validate) throw new Error('"$async" is not supported')
      this.#compiled.set(part, validate)
    }
    return validate
  }

  #forAjv(schema: Json): Json {
    return mapDeep(schema, (given) => {
      const rules = withoutNotes(given, (keyword) => Boolean(this.#ajv.getKeyword(keyword)))
      const part = withUniqueItems(withFiles(this.#withRemembered(rules)), this.#identities)
      // With `allErrors`, Ajv goes on to a refinement even if the value has another type.
      return withRefinements(
        part,
        this.#refinements,
        (rest, value) => !this.#ajv.opts.allErrors || this.fits(rest, value),
      )
    })
  }

  /**
   * Where a union's choices share a recursive field, Ajv would judge that field once for each, at
   * every level. So such a `$ref` becomes a rule that judges an object once.
   */
  #withRemembered(part: Json): Json {
    const { $ref, ...rest } = part
    const target = targetIn(this.#root, $ref)
    if (!target || !holds(target, (each) => '$ref' in each)) return part

    const follow: Rule = (value, place) => {
      const isObject = typeof value === 'object' && value !== null
      const verdicts = this.#verdicts.get(target)
      let errors = isObject ? verdicts?.get(value) : undefined
      if (errors) return errors
      const validate = this.#validator(target)
      errors = validate(value, place) ? [] : [...new Set(validate.errors)].slice(0, MAX_ERRORS)
      if (isObject) verdicts?.set(value, errors)
      return errors
    }
    return withRule(rest, follow)
  }
}

/** It keeps Ajv's own fields, for an error format to read in `issue.cause`. */
export function toIssue(error: ErrorObject, root: unknown): StandardSchemaV1.Issue {
  const path: (string | number)[] = []
  let value = root
  for (const step of pointerSteps(error.instancePath)) {
    path.push(Array.isArray(value) ? Number(step) : step)
    value = Object(value)[step]
  }
  if (error.params.missingProperty !== undefined) path.push(error.params.missingProperty)
  return { ...error, message: error.message ?? 'is not valid', path }
}
