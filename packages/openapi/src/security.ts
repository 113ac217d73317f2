import { isRecord } from '@withvars/core/adapter'
import { both } from './merge.ts'
import type { Json } from './types.ts'

/** OpenAPI tells tools to ignore a header parameter with one of these names. */
const NO_PARAMETER = /^(accept|authorization|content-type)$/i

/** The document's security: what the caller has given, and the scheme for an `Authorization` var. */
export class Security {
  /** The schemes that the routes need beside the caller's. */
  readonly added: Record<string, Json> = {}
  readonly #given: Record<string, Json> | undefined
  readonly #everywhere: Json[]

  /** `fields` are the document's, but for the routes. */
  constructor({ components, security }: Json) {
    this.#given = Object(components).securitySchemes
    this.#everywhere = (security ?? []) as Json[]
    this.#check(this.#everywhere, 'The document')
  }

  /** The operation, with a requirement in place of its `Authorization` parameter. */
  apply(operation: Json, pattern: string): Json {
    this.#check((operation.security ?? []) as Json[], `"${pattern}"`)
    const all = (operation.parameters ?? []) as Json[]
    const ignored = all.filter((each) => each.in === 'header' && NO_PARAMETER.test(`${each.name}`))
    if (ignored.length === 0) return operation
    const kept = all.filter((each) => !ignored.includes(each))
    const header = ignored.find(({ name }) => /^authorization$/i.test(`${name}`))
    return {
      ...operation,
      parameters: kept.length > 0 ? kept : undefined,
      security: operation.security ?? (header && this.#requirementFor(header)),
    }
  }

  #requirementFor({ required }: Json): Json[] | undefined {
    const inherited = this.#everywhere.flatMap(Object.keys)
    if (inherited.some((name) => sendsAuthorization(this.#given?.[name]))) return undefined
    const own = [{ [this.#headerScheme()]: [] }, ...(required ? [] : [{}])]
    return both(own, this.#everywhere)
  }

  /** The header's whole value is asked for, since the var may want any kind of credential. */
  #headerScheme(): string {
    const given = this.#given ?? {}
    const found = Object.keys(given).find((name) => isHeaderKey(given[name]))
    if (found) return found
    let name = 'Authorization'
    for (let count = 2; name in given; count++) name = `Authorization${count}`
    this.added[name] = { type: 'apiKey', in: 'header', name: 'Authorization' }
    return name
  }

  #check(requirements: Json[], subject: string): void {
    const given = this.#given
    const unknown =
      given && requirements.flatMap(Object.keys).find((name) => !Object.hasOwn(given, name))
    if (!unknown) return
    throw new TypeError(
      `${subject} needs the security scheme "${unknown}". Add it to components.securitySchemes, ` +
        `which has: ${Object.keys(given).join(', ') || 'none'}`,
    )
  }
}

function isHeaderKey(scheme: unknown): boolean {
  return isRecord(scheme) && scheme.in === 'header' && /^authorization$/i.test(`${scheme.name}`)
}

/** A scheme that is defined elsewhere is taken to. */
function sendsAuthorization(scheme: Json | undefined): boolean {
  return !/^(apiKey|mutualTLS)$/.test(`${scheme?.type}`) || isHeaderKey(scheme)
}
