// Walking a JSON Schema, for the packages that read or write one.

type Json = Record<string, unknown>

const HOLDS_SCHEMAS =
  /^(items|prefixItems|additionalItems|contains|additionalProperties|propertyNames|unevaluated\w+|contentSchema|allOf|anyOf|oneOf|not|if|then|else)$/
const MAPS_SCHEMAS =
  /^(properties|patternProperties|dependentSchemas|dependencies|\$defs|definitions)$/

/**
 * A copy of `schema` with each of its direct subschemas changed. Data, such as a default with a
 * `$ref` key, and a property of that name, are not taken for schemas.
 */
export function mapSubschemas(schema: Json, change: (subschema: Json) => unknown): Json {
  const visit = (value: unknown): unknown =>
    Array.isArray(value) ? value.map(visit) : isRecord(value) ? change(value) : value
  return mapValues(schema, (value, keyword) => {
    if (HOLDS_SCHEMAS.test(keyword)) return visit(value)
    return MAPS_SCHEMAS.test(keyword) && isRecord(value) ? mapValues(value, visit) : value
  })
}

export function mapValues<Value, Next>(
  record: Readonly<Record<string, Value>>,
  change: (value: Value, key: string) => Next,
): Record<string, Next> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]))
}

export function isRecord(value: unknown): value is Json {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** The keys that a JSON Pointer such as `#/$defs/a~1b` leads through. */
export function pointerSteps(pointer: string): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'))
}
