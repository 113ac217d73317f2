// The option `metadata`, in the form that Zod takes: a registry, which it asks about each part.

import { isRecord } from '@withvars/core/adapter'
import { noting } from './notes.ts'
import { canonical, type Json, type OpenApiOptions } from './types.ts'

interface Part {
  meta?(): Json | undefined
  _zod: { parent?: Part; def: { innerType?: Part; in?: Part; out?: Part } }
}

/**
 * Zod refuses two parts with one id, which the app's function may well give. So each id has a
 * number after this, which is no part of the component's name.
 */
export const NUMBER_MARK = '\0'

export class Metadata {
  readonly #fieldsOf: (part: Part) => Json
  readonly #known = new Map<Part, Json>()
  /** By definition and id, the fields that every such part has, with the values of the first. */
  readonly #named = new Map<object, Map<string, Json>>()

  constructor(metadata: NonNullable<OpenApiOptions['metadata']>) {
    if (typeof metadata !== 'function') {
      throw new TypeError('The option "metadata" must be a function from a Zod schema to fields')
    }
    this.#fieldsOf = (part) => without({ ...metadata(part as never) }, {})
  }

  get(part: Part): Json {
    if (!this.#known.has(part)) this.#known.set(part, this.#read(part))
    return this.#known.get(part) as Json
  }

  /** Keeps only what it has learnt of components, so that no part's fields depend on which came first. */
  restart(): void {
    this.#known.clear()
  }

  #read(part: Part): Json {
    const { id, param, ...fields } = { ...part.meta?.(), ...this.#ownFields(part) }
    const parameter = isRecord(param) && noting({ parameter: param })
    if (typeof id !== 'string') return { ...fields, ...parameter }

    // `User.openapi({ description })` is still `User`, with more said of it in one place.
    const byId = this.#named.get(part._zod.def) ?? new Map<string, Json>()
    const soFar = Object.entries(byId.get(id) ?? fields)
    const shared = Object.fromEntries(soFar.filter(([key]) => key in fields))
    this.#named.set(part._zod.def, byId.set(id, shared))
    const beside = noting({ beside: without(fields, shared) })
    return { ...shared, ...parameter, ...beside, id: id + NUMBER_MARK + this.#known.size }
  }

  /** A function may look through `User.nullable()`, which is not `User`, and must not get its name. */
  #ownFields(part: Part): Json {
    const { parent, def } = part._zod
    const wrapped = [def.innerType, def.in, def.out].flatMap((inner) => inner ?? [])
    const inherited = [...wrapped.map(this.#fieldsOf), { id: parent && this.#fieldsOf(parent).id }]
    return inherited.reduce(without, this.#fieldsOf(part))
  }
}

/** The fields that have a value, and not the one that they have in `others`. */
function without(fields: Json, others: Json): Json {
  const differs = ([key, value]: [string, unknown]) =>
    value !== undefined && canonical({ value }) !== canonical({ value: others[key] })
  return Object.fromEntries(Object.entries(fields).filter(differs))
}
