// What we learn while a library writes its JSON Schema, and need afterwards. A library keeps only
// JSON, so a note travels as a keyword. It is taken out again before it can reach the document.
import type { Json } from './types.ts'

interface Notes {
  /** This part wants a value that JSON lacks. */
  wants?: 'date' | 'bigint'
  /** The app's own function sees the value before this part does. */
  converts?: true
  /** Fields for the parameter that has this schema. */
  parameter?: Json
  /** Fields that belong beside the reference to this component, and not in it. */
  beside?: Json
}

const PREFIX = '~withvars '
const NOTES = Symbol('notes')

/** The notes as keywords, to add to a library's JSON Schema. */
export function noting(notes: Notes): Json {
  return Object.fromEntries(Object.entries(notes).map(([name, note]) => [PREFIX + name, note]))
}

/** A copy that holds its notes where JSON does not show them. */
export function hideNotes(schema: Json): Json {
  const [shown, notes]: [Json, Json] = [{}, {}]
  for (const [keyword, value] of Object.entries(schema)) {
    if (keyword.startsWith(PREFIX)) notes[keyword.slice(PREFIX.length)] = value
    else shown[keyword] = value
  }
  return { ...shown, [NOTES]: notes }
}

/** Of a schema that has been through `hideNotes`. */
export function notesOf(schema: Json): Notes {
  return (schema as { [NOTES]?: Notes })[NOTES] ?? {}
}
