import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { ObjectReader } from './object-reader.ts'
import { decodePart, eachPair } from './query.ts'
import type { Field } from './sent-value.ts'
import { addSent, type Gathered, Slots, type Target } from './slots.ts'

/** Who reads what is sent under one key. */
interface Readers {
  key: string
  target: Target | undefined
  /** The places of the objects that are given it. */
  objects: number[]
}

/** Sorts a query among one route's query vars and query objects, in one pass. */
export class QuerySorter {
  readonly #slots = new Slots()
  readonly #names: string[] = []
  readonly #objects: ObjectReader[] = []
  /**
   * The readers of each key that the route declares, by the key's length, which spares the hash that
   * a map would need. Any other key's are worked out as it comes.
   */
  #declared: Readers[][] | undefined

  /** Gives the var's place in `bySlot`. */
  addVar(name: string, schema: StandardSchemaV1): number {
    this.#declared = undefined
    this.#names.push(name)
    return this.#slots.add(name, schema)
  }

  /** Gives the object's place in `byObject`. */
  addObject(reader: ObjectReader): number {
    this.#declared = undefined
    return this.#objects.push(reader) - 1
  }

  /** Decodes only the values that something reads. */
  sort(url: string): Gathered {
    // At first use, since a recursive schema may not be complete when its route is defined.
    this.#declared ??= this.#declaredReaders()
    const declared = this.#declared
    const bySlot: Gathered['bySlot'] = new Array(this.#names.length)
    const byObject: Gathered['byObject'] = new Array(this.#objects.length)
    eachPair(url, (sentKey, sentValue, isEncoded) => {
      const decoded = isEncoded ? decodePart(sentKey) : sentKey
      if (decoded === undefined) {
        for (const at of this.#objects.keys()) addField(byObject, at, [sentKey, undefined])
        return
      }
      const known = declared[decoded.length]?.find(({ key }) => key === decoded)
      const { key, target, objects } = known ?? this.#readersOf(decoded)
      if (!target && objects.length === 0) return
      const value = isEncoded && sentValue ? decodePart(sentValue) : sentValue
      if (target) addSent(bySlot, target, value)
      for (const at of objects) addField(byObject, at, [key, value])
    })
    return { bySlot, byObject }
  }

  /** Whether a var, or an object other than this one, reads the key. */
  isReadBeside(reader: ObjectReader, key: string): boolean {
    if (this.#slots.targetOf(key)) return true
    return this.#objects.some((each) => each !== reader && each.claims(key))
  }

  #declaredReaders(): Readers[][] {
    const keys = [...this.#names, ...this.#objects.flatMap((reader) => reader.flatKeys())]
    const byLength: Readers[][] = []
    for (const key of new Set(keys))
      byLength[key.length] = [...(byLength[key.length] ?? []), this.#readersOf(key)]
    return byLength
  }

  #readersOf(key: string): Readers {
    const objects: number[] = []
    if (!key) return { key, target: undefined, objects }
    for (const [at, reader] of this.#objects.entries()) {
      // A strict schema must not refuse what the route's other vars read.
      if (!(this.isReadBeside(reader, key) && reader.lacks(key))) objects.push(at)
    }
    return { key, target: this.#slots.targetOf(key), objects }
  }
}

function addField(byObject: Gathered['byObject'], at: number, field: Field): void {
  const fields = byObject[at]
  if (fields) fields.push(field)
  else byObject[at] = [field]
}
