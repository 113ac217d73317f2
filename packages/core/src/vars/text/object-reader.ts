import type { StandardSchemaV1 } from '@standard-schema/spec'
import { keyOf, reword } from '../../base/issues.ts'
import { andThen, type MaybePromise } from '../../base/maybe-async.ts'
import type { Shape } from '../../schema/shape.ts'
import { type Result, type Validate, validatorOf } from '../../schema/validate.ts'
import { wantsOf } from '../param/convert.ts'
import { addValue, BadKey, type Branch, createBranch, stepsOf } from './key-tree.ts'
import { ObjectInput } from './object-input.ts'
import { MISENCODED, type SentValue } from './sent-value.ts'

/** A value is `undefined` if its escapes are not UTF-8. */
export type Fields = Iterable<readonly [key: string, value: SentValue | undefined]>

/** Reads the fields of a query or a form as one object. */
export class ObjectReader {
  readonly #validate: Validate
  readonly #wants: Shape
  readonly #declared: Set<string>
  readonly #isForm: boolean
  /** What stands before the brackets. Empty where the object is the whole query or form. */
  readonly #name: string

  constructor(schema: StandardSchemaV1, place: 'query' | 'form', name = '') {
    this.#validate = validatorOf(schema)
    this.#wants = wantsOf(schema)
    this.#declared = new Set(this.#wants.names)
    this.#isForm = place === 'form'
    this.#name = name
  }

  /** Whether the schema is known to have no field for this key. */
  lacks(key: string): boolean {
    if (!this.#wants.field) return false
    return !this.#declared.has(key) && !this.#declared.has(stepsOf(key)[0] as string)
  }

  /** The schema's result. Each issue's path names a field as it was sent. */
  check(fields: Fields): MaybePromise<Result> {
    const input = new ObjectInput(this.#isForm)
    let root: Branch
    let value: unknown
    try {
      root = this.#treeOf(fields)
      value = this.#valueOf(root, input)
    } catch (thrown) {
      if (!(thrown instanceof BadKey)) throw thrown
      return { issues: [{ path: [thrown.key], message: thrown.message }] }
    }
    return andThen(this.#validate(value), (result) => {
      if (!result.issues) return result
      const issues = Array.from(result.issues, (issue) =>
        reword(issue, { path: input.pathOf(root, Array.from(issue.path ?? [], keyOf)) }),
      )
      return { issues }
    })
  }

  /** What the schema would be given. Throws a `BadKey`. */
  inputOf(fields: Fields): unknown {
    return this.#valueOf(this.#treeOf(fields), new ObjectInput(this.#isForm))
  }

  #valueOf(root: Branch, input: ObjectInput): unknown {
    if (!this.#name) return input.objectOf(root, this.#wants)
    return input.valueOf(root, this.#wants) ?? (this.#wants.absent ? undefined : {})
  }

  #treeOf(fields: Fields): Branch {
    const name = this.#name
    const top = createBranch('')
    for (const [key, value] of fields) {
      const steps = this.#stepsOf(key)
      if (!steps) continue
      if (value === undefined) throw new BadKey(key, MISENCODED)
      addValue(top, key, steps, value)
    }
    return name ? (top.children?.get(name) ?? createBranch(name)) : top
  }

  /** `undefined` for a key that is no part of the object. */
  #stepsOf(key: string): string[] | undefined {
    const name = this.#name
    // A schema may itself have a field called `ids[]`.
    if (!name) return this.#declared.has(key) ? [key] : key ? stepsOf(key) : undefined
    if (!isUnder(name, key)) return undefined
    const [, ...steps] = stepsOf(`_${key.slice(name.length)}`)
    return key === name || steps.length > 0 ? [name, ...steps] : undefined
  }
}

/** Whether `key` is `name`, or begins with it and a bracket. */
export function isUnder(name: string, key: string): boolean {
  return key === name || key.startsWith(`${name}[`)
}
