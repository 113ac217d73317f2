// A form's field may hold JSON, where the schema wants an object or a list: `meta={"w":3}`.
import { HttpError } from '../../base/http-error.ts'
import { decodeBody } from '../../request/body/charset.ts'
import { parseContentType } from '../../request/body/content-type.ts'
import { parseJson } from '../../request/body/json.ts'
import { takesFile } from '../../schema/inspect.ts'
import { isUnknown, partOf, type Shape, takes } from '../../schema/shape.ts'
import { BadKey, JsonField } from './key-tree.ts'
import { takesParts, takesText } from './wants.ts'

/** The result reaches the schema as it is, with no text converted. Throws a `BadKey`. */
export function parseField(key: string, text: string): JsonField {
  try {
    return new JsonField(parseJson(text))
  } catch (error) {
    if (!(error instanceof HttpError)) throw error
    throw new BadKey(key, error.cause ? 'It is malformed JSON' : error.message)
  }
}

export function looksLikeJson(text: string): boolean {
  return /^\s*[[{]/.test(text)
}

export function isJsonType(type: string | undefined): boolean {
  return /^application\/(.*\+)?json$/.test(parseContentType(type).media)
}

/** A schema that takes text gets text, unless the part's own type says that it is JSON. */
export function wantsJson(wants: Shape, text: string, type: string | undefined): boolean {
  const itself = withItem(wants)
  if (takesText(itself) && !isJsonType(type)) return false
  return text.trimStart().startsWith('[') ? takes(wants, 'array') : takes(itself, 'object')
}

/** A browser can give a part a type only by sending it as a file. Whether to read one as JSON. */
export function wantsContent(wants: Shape): boolean {
  const itself = withItem(wants)
  return takesParts(wants) && !takesFile(itself) && !isUnknown(itself)
}

export async function contentOf(file: File): Promise<string> {
  return decodeBody(new Uint8Array(await file.arrayBuffer()), parseContentType(file.type).charset)
}

/** One field may be the whole value, or one item of it. */
function withItem(wants: Shape): Shape {
  return takes(wants, 'array') ? [...wants, ...partOf(wants, 0)] : wants
}
