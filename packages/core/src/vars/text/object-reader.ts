import type { StandardSchemaV1 } from '@standard-schema/spec'
import { keyOf, reword } from '../../base/issues.ts'
import { andThen, type MaybePromise } from '../../base/maybe-async.ts'
import { takesAbsent } from '../../schema/inspect.ts'
import { type Shape, takes } from '../../schema/shape.ts'
import { type Result, type Validate, validatorOf } from '../../schema/validate.ts'
import { withFilesOnly } from './file-fields.ts'
import { type FlatFields, flatFieldsOf, readFlat } from './flat-fields.ts'
import {
  contentOf,
  isJsonType,
  looksLikeJson,
  parseField,
  wantsContent,
  wantsJson,
} from './json-field.ts'
import { fieldNameOf, shapeAt, stepsAfter, stepsOf } from './key-steps.ts'
import { addValue, BadKey, type Branch, createBranch, type KeyStep } from './key-tree.ts'
import { checkNothingLost } from './lost-by-parser.ts'
import { ObjectInput } from './object-input.ts'
import { type Field, isFilled, MISENCODED } from './sent-value.ts'
import { covers, declares, wantsOf } from './wants.ts'

/** Reads the fields of a query or a form as one object. */
export class ObjectReader {
  readonly #validate: Validate
  readonly #wants: Shape
  readonly #isForm: boolean
  /** What stands before the brackets. Empty where the object is the whole query or form. */
  readonly #name: string
  #flat: FlatFields | undefined

  constructor(schema: StandardSchemaV1, place: 'query' | 'form', name = '') {
    const validate = validatorOf(schema)
    this.#validate = place === 'form' ? withFilesOnly(schema, validate) : validate
    this.#wants = wantsOf(schema)
    this.#isForm = place === 'form'
    this.#name = name
  }

  /** Whether the key is under the object's name or, if it has none, is for one of its fields. */
  claims(key: string): boolean {
    if (this.#name) return isUnder(this.#name, key)
    return declares(this.#wants, fieldNameOf(key, this.#wants))
  }

  /** Whether the schema is known to have no field for this key, which another var reads. */
  lacks(key: string): boolean {
    const name = this.#name
    if (!name) return takes(this.#wants, 'object') && !this.claims(key)
    // `page.size` may be a name of its own, beside an object called `page`.
    if (!key.startsWith(`${name}.`)) return false
    return !declares(this.#wants, fieldNameOf(key.slice(name.length + 1), this.#wants))
  }

  /** The keys of its declared fields that take one value. */
  flatKeys(): string[] {
    return [...this.#flatFields().keys()]
  }

  /** The schema's result. Each issue's path names a field as it was sent. */
  check(fields: readonly Field[]): MaybePromise<Result> {
    if (!this.#isForm || !fields.some(isJsonFile)) return this.#check(fields)
    const read = Promise.all(fields.map((field) => this.#withContent(field)))
    return read.then((all) => this.#check(all), toResult)
  }

  /** The issue, if the schema needs more than is left of a form in what the app has parsed. */
  lostFrom(parsed: object, media: string): Result | undefined {
    try {
      checkNothingLost(parsed, this.#wants, media)
      return undefined
    } catch (thrown) {
      return toResult(thrown)
    }
  }

  /** What the schema would be given. Throws a `BadKey`. */
  inputOf(fields: readonly Field[]): unknown {
    return this.#valueOf(this.#treeOf(fields), new ObjectInput(this.#isForm))
  }

  #check(fields: readonly Field[]): MaybePromise<Result> {
    let value: unknown
    try {
      value = readFlat(this.#flatFields(), fields) ?? this.inputOf(fields)
    } catch (thrown) {
      return toResult(thrown)
    }
    return andThen(this.#validate(value), (result) =>
      result.issues ? this.#asSent(result.issues, fields) : result,
    )
  }

  /** The issues, each with the name of the field that was sent. */
  #asSent(issues: readonly StandardSchemaV1.Issue[], fields: readonly Field[]): Result {
    const input = new ObjectInput(this.#isForm)
    const root = this.#treeOf(fields)
    // Making the value is how `input` learns where each item of a list came from.
    this.#valueOf(root, input)
    return {
      issues: Array.from(issues, (issue) =>
        reword(issue, { path: input.pathOf(root, Array.from(issue.path ?? [], keyOf)) }),
      ),
    }
  }

  /** A form has none, since any of its fields may hold JSON. */
  #flatFields(): FlatFields {
    // At first use, since a recursive schema may not be complete when its route is defined.
    this.#flat ??= this.#isForm ? new Map() : flatFieldsOf(this.#wants, this.#name)
    return this.#flat
  }

  /** The field, with its text in place of a JSON file that stands for an object or a list. */
  async #withContent(field: Field): Promise<Field> {
    if (!isJsonFile(field)) return field
    const [key, file] = field
    const isWanted = wantsContent(shapeAt(this.#wants, this.#stepsOf(key) ?? []))
    return isWanted ? [key, await contentOf(file), file.type] : field
  }

  #valueOf(root: Branch, input: ObjectInput): unknown {
    const wants = this.#wants
    const isOptional = takesAbsent(wants)
    if (this.#name) return input.valueOf(root, wants) ?? (isOptional ? undefined : {})
    const object = input.objectOf(root, wants)
    // A key that the schema would drop, such as `utm_source`, does not make the object present.
    const counts = (key: string) => !takes(wants, 'object') || covers(wants, key)
    return isOptional && !Object.keys(object).some(counts) ? undefined : object
  }

  #treeOf(fields: readonly Field[]): Branch {
    const root = createBranch(this.#name)
    for (const [key, value, type] of fields) {
      const steps = this.#stepsOf(key)
      if (!steps) continue
      if (value === undefined) throw new BadKey(key, MISENCODED)
      const isJson =
        this.#isForm &&
        typeof value === 'string' &&
        looksLikeJson(value) &&
        wantsJson(shapeAt(this.#wants, steps), value, type)
      addValue(root, key, steps, isJson ? parseField(key, value) : value)
    }
    return root
  }

  /** `undefined` for a key that is no part of the object. */
  #stepsOf(key: string): KeyStep[] | undefined {
    const name = this.#name
    if (!name) return key ? stepsOf(key, this.#wants) : undefined
    return isUnder(name, key) ? stepsAfter(name, key, this.#wants) : undefined
  }
}

/** Whether `key` is `name`, or begins with it and a bracket or a dot. */
function isUnder(name: string, key: string): boolean {
  return key === name || (key.startsWith(name) && '[.'.includes(key.charAt(name.length)))
}

function isJsonFile(field: Field): field is readonly [string, File] {
  const [, value] = field
  return value instanceof Blob && isFilled(value) && isJsonType(value.type)
}

function toResult(thrown: unknown): Result {
  if (!(thrown instanceof BadKey)) throw thrown
  return { issues: [{ path: [thrown.key], message: thrown.message }] }
}
