import { check } from './check.ts'

export function byteLength(body: string | Uint8Array): number {
  return (typeof body === 'string' ? new TextEncoder().encode(body) : body).length
}

export function toJson(value: unknown): string {
  let json: string | undefined
  try {
    json = JSON.stringify(value)
  } catch {
    // A replacer is several times slower, so only values with a bigint pay for one.
    json = JSON.stringify(value, (_, each) => (typeof each === 'bigint' ? `${each}` : each))
  }
  check(json !== undefined, 'The value has no JSON form')
  return json
}
