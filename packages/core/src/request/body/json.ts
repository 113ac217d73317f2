import { toJson } from '../../base/encode.ts'
import { HttpError } from '../../base/http-error.ts'
import { IssueList } from '../../base/issues.ts'
import { andThen } from '../../base/maybe-async.ts'
import type { Validate } from '../../schema/validate.ts'
import type { Body } from './body.ts'
import type { HostBody } from './host-body.ts'

const MAX_DEPTH = 256

/** `validate` runs the body's schema, if it has one. */
export function readJson(body: Body, validate?: Validate, invalidStatus = 422): Promise<unknown> {
  if (!body.isJson) return Promise.reject(body.wrongType('application/json'))
  return body.use((loaded) => {
    const value = toValue(body, loaded)
    if (!validate) return value
    return andThen(validate(value), (result) => {
      if (result.issues) throw new IssueList().add(result.issues).toRefusal(invalidStatus, 'body')
      return result.value
    })
  })
}

function toValue(body: Body, loaded: HostBody): unknown {
  if (loaded.value === undefined) {
    const parsed = parseJson(body.decode(loaded))
    body.share(parsed)
    return parsed
  }
  const { value } = loaded
  const replaced = inspect(value, 0)
  if (!loaded.bytes) body.checkSize(() => toJson(value))
  // Whatever the host's parser kept beside its result shows whether the client sent the U+FFFD.
  if (replaced && loaded.bytes) body.decode(loaded)
  else if (replaced) body.checkIntact(loaded.text ?? toJson(value))
  return value
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (cause) {
    // The engine's own message differs from one runtime to the next.
    throw new HttpError(400, `The body is ${text ? 'malformed' : 'empty, not'} JSON`, { cause })
  }
}

/** Throws a 400 for JSON that is malformed or too deep, or has a `__proto__` key. */
export function parseJson(text: string): unknown {
  const parsed = parse(text)
  if (!isHarmless(text)) inspect(parsed, 0)
  return parsed
}

/** Whether `inspect` can be skipped: the text has too few brackets to be deep, and no `__proto__`. */
function isHarmless(text: string): boolean {
  const arrays = countOf('[', text)
  // An object around another takes five characters, `{"":}`, so a short text needs no count of them.
  const isShallow =
    arrays + text.length / 5 + 1 < MAX_DEPTH || arrays + countOf('{', text) < MAX_DEPTH
  return isShallow && !text.includes('__proto__') && !text.includes('\\u')
}

/** It stops counting at `MAX_DEPTH`. */
function countOf(bracket: string, text: string): number {
  let count = 0
  for (let at = text.indexOf(bracket); at >= 0 && count < MAX_DEPTH; count++) {
    at = text.indexOf(bracket, at + 1)
  }
  return count
}

/** Refuses what would harm code that merges or recurses. Returns whether any text has a U+FFFD. */
export function inspect(value: unknown, depth: number): boolean {
  if (typeof value === 'string') return value.includes('\ufffd')
  if (typeof value !== 'object' || value === null) return false
  if (depth === MAX_DEPTH) throw new HttpError(400, `The JSON is nested deeper than ${MAX_DEPTH}`)
  let replaced = false
  if (Array.isArray(value)) {
    for (const item of value) replaced = inspect(item, depth + 1) || replaced
    return replaced
  }
  for (const key of Object.keys(value)) {
    if (key === '__proto__') throw new HttpError(400, 'The JSON has a "__proto__" key')
    const item = (value as Record<string, unknown>)[key]
    replaced = inspect(item, depth + 1) || key.includes('\ufffd') || replaced
  }
  return replaced
}
