// Generated schemas and values, for which Zod's own `safeParseAsync` knows the right result.
// `zod-run.ts` names the versions that are run on a copy. Each of them must be listed here.
import { setImmediate } from 'node:timers/promises'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import * as newest from 'zod'
import * as newestMini from 'zod/mini'
import * as zod40 from 'zod40'
import * as mini40 from 'zod40/mini'
import * as zod41 from 'zod41'
import * as zod42 from 'zod42'
import * as zod43 from 'zod43'
import * as zod44 from 'zod44'
import * as zod45 from 'zod45'
import { toJson } from '../base/encode.ts'
import { createWriter } from './serialize.ts'
import { validatorOf } from './validate.ts'
import { mayHold } from './zod-parts.ts'

/** For each version and test. Set `ZOD_SCHEMAS` for a longer search. */
const SCHEMAS = Number(process.env.ZOD_SCHEMAS ?? 30)
const VALUES = 5
const ZODS = {
  '4.0': zod40,
  '4.0 mini': mini40,
  4.1: zod41,
  4.2: zod42,
  4.3: zod43,
  4.4: zod44,
  4.5: zod45,
  newest,
  'newest mini': newestMini,
}

/** Makes schemas, each with a name and a maker of values that mostly fit it. */
function generator(z, seed, { throws }) {
  let state = seed * 7919
  function below(count) {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * count)
  }
  const pick = (...items) => items[below(items.length)]
  const some = (make) => Array.from({ length: below(4) }, make)
  const calls = []

  /** A function of the app's, which dislikes about one value in four. */
  function judge(onBad = () => false) {
    const salt = below(1000)
    return (value) => {
      calls.push(salt)
      const size =
        typeof value === 'object' ? Object.keys(value ?? {}).length : String(value).length
      return (size + salt) % 4 > 0 || onBad()
    }
  }
  function later(run) {
    const ticks = below(6)
    return async (...given) => {
      for (let tick = 0; tick < ticks; tick++) await tick
      return run(...given)
    }
  }
  const maybeLater = (run) => (below(2) ? run : later(run))
  const fail = () => {
    throw new Error('Thrown by the app')
  }
  const addsIssue = (fits) => (context) => {
    if (!fits(context.value)) context.issues.push({ code: 'custom', message: 'No', input: 0 })
  }
  const tap = (run) => (value) => [run(value)] && value

  const text = () => pick('a', 'bb', ' c ', 'root', '12')
  const leaves = {
    string: () => [z.string().check(z.trim(), z.minLength(2)), text],
    number: () => [z.number({ error: 'Own words' }).check(z.gte(1)), () => pick(0, 1, 2.5, 100)],
    int: () => [z.int(), () => pick(1, 20, 1.5)],
    coerced: () => [z.coerce.number(), text],
    boolean: () => [z.boolean(), () => pick(true, false)],
    bigint: () => [z.bigint(), () => 5n],
    date: () => [z.date(), () => new Date(0)],
    email: () => [z.email(), () => pick('a@b.test', 'a')],
    literal: () => [z.literal(['a', 1]), () => pick('a', 1)],
    enum: () => [z.enum(['a', 'bb']), text],
    null: () => [z.null(), () => null],
    undefined: () => [pick(z.undefined, z.void)(), () => undefined],
    nan: () => [z.nan(), () => Number.NaN],
    symbol: () => [z.symbol(), () => Symbol.iterator],
    any: () => [pick(z.any, z.unknown, z.never)(), text],
    file: () => [z.file(), () => new File([], 'a', { lastModified: 0 })],
    stringbool: () => [z.stringbool(), () => pick('yes', 'no', 'maybe')],
    instance: () => [z.instanceof(Date), () => new Date(0)],
    custom: () => [z.custom(maybeLater(judge())), text],
    json: () => [z.json(), () => ({ a: [1, null] })],
    template: () => [
      z.templateLiteral(['#', z.string().check(z.minLength(2), z.refine(judge()))]),
      () => `#${text()}`,
    ],
  }

  const wrappers = {
    optional: (inner) => z.optional(inner),
    exactOptional: (inner) => (z.exactOptional ?? z.nullish)(inner),
    nullable: (inner) => z.nullable(inner),
    nonoptional: (inner) => z.nonoptional(inner),
    default: (inner) => z._default(inner, () => calls.push('default') && 'default'),
    prefault: (inner) => z.prefault(inner, 'bb'),
    catch: (inner) => z.catch(inner, 'caught'),
    readonly: (inner) => z.readonly(inner),
    success: (inner) => z.success(inner),
    promise: (inner) => z.promise(inner),
    lazy: (inner) => z.lazy(() => inner),
    overwrite: (inner) => inner.check(z.overwrite(tap(judge()))),
    transform: (inner) => z.pipe(inner, z.transform(maybeLater((value) => [value]))),
    preprocess: (inner) => z.pipe(z.transform(maybeLater(tap(judge()))), inner),
    codec: (inner) => z.codec?.(inner, z.any(), { decode: maybeLater(tap(judge())) }) ?? inner,
    property: (inner) => {
      const length = z.any().check(z.refine(maybeLater(judge())))
      return z.pipe(inner, z.string().check(z.property('length', length)))
    },
  }
  const checks = {
    refine: (inner) => inner.check(z.refine(judge(), { abort: !below(3), path: ['at'] })),
    refineLater: (inner) => inner.check(z.refine(later(judge()), 'Later')),
    check: (inner) => inner.check(maybeLater(addsIssue(judge()))),
    when: (inner) => inner.check(z.refine(maybeLater(judge()), { when: () => true })),
  }
  const throwers = {
    rejects: (inner) => inner.check(z.refine(later(judge(fail))), z.refine(later(judge(fail)))),
    throws: (inner) => z.pipe(inner, z.any().check(z.refine(judge(fail)))),
    throwsInTransform: (inner) => z.pipe(inner, z.transform(maybeLater(tap(judge(fail))))),
    throwsInOverwrite: (inner) => z.pipe(inner, z.any().check(z.overwrite(tap(judge(fail))))),
  }

  const key = (schema) => pick(schema, schema.check(z.refine(judge(throws ? fail : undefined))))
  const fields = (a, b) => () => ({ a: a.value(), ...(below(5) && { b: b.value() }) })
  const tagged = (a, b) =>
    [1, 2].map((v) => z.object({ v: z.literal(v), a: a.schema, b: b.schema }))
  const taggedValue = (a, b) => () => ({ v: pick(1, 2), ...fields(a, b)() })
  const either = (a, b) => () => pick(a, b).value()
  const containers = {
    object: (a, b) => [
      pick(z.object, z.strictObject, z.looseObject)({ a: a.schema, b: b.schema }),
      () => ({ ...fields(a, b)(), ...(!below(3) && { extra: 1 }) }),
    ],
    catchall: (a, b) => [
      z.object({ a: a.schema }).catchall?.(b.schema) ?? z.object({ a: a.schema }),
      fields(a, b),
    ],
    partial: (a, b) => {
      const whole = z.object({ a: a.schema, b: b.schema })
      return [whole.partial?.() ?? z.partial(whole), fields(a, b)]
    },
    twice: (a) => [
      z.object({ a: a.schema, b: a.schema }),
      () => [a.value()].map((same) => ({ a: same, b: same }))[0],
    ],
    array: (a) => [z.array(a.schema), () => some(a.value)],
    tuple: (a, b) => [z.tuple([a.schema], b.schema), () => [a.value(), ...some(b.value)]],
    record: (a) => [z.record(key(z.string()), a.schema), () => ({ a: a.value(), bb: a.value() })],
    enumRecord: (a) => [
      pick(z.record, z.partialRecord)(key(z.enum(['a', 'b'])), a.schema),
      fields(a, a),
    ],
    map: (a, b) => [z.map(a.schema, b.schema), () => new Map(some(() => [a.value(), b.value()]))],
    set: (a) => [z.set(a.schema), () => new Set(some(a.value))],
    union: (a, b) => [z.union([a.schema, b.schema]), either(a, b)],
    xor: (a, b) => [(z.xor ?? z.union)([a.schema, b.schema]), either(a, b)],
    versions: (a, b) => [z.union(tagged(a, b)), taggedValue(a, b)],
    discriminated: (a, b) => [z.discriminatedUnion('v', tagged(a, b)), taggedValue(a, b)],
    intersection: (a, b) => [
      z.intersection(z.object({ a: a.schema }), z.object({ b: b.schema })),
      fields(a, b),
    ],
    tree: (a) => {
      const Tree = z.object({
        a: a.schema,
        get kids() {
          return z.optional(z.array(Tree))
        },
      })
      return [Tree, () => ({ a: a.value(), kids: some(() => ({ a: a.value() })) })]
    },
    nested: (a) => {
      const Nested = z.lazy(() => z.union([a.schema, z.array(Nested)]))
      return [Nested, () => pick(a.value(), [a.value(), [a.value()]])]
    },
  }

  const made = []
  function part(depth) {
    if (made.length > 0 && !below(6)) return pick(...made)
    const isLeaf = depth === 0 || !below(5)
    let [name, make] = pick(...Object.entries(isLeaf ? leaves : containers))
    const children = Array.from({ length: make.length }, () => part(depth - 1))
    let [schema, value] = make(...children)
    name += `(${children.map((child) => child.name)})`
    for (let count = below(3); count > 0; count--) {
      const [label, wrap] = pick(...Object.entries(pick(wrappers, throws ? throwers : checks)))
      schema = wrap(schema)
      name += `.${label}`
    }
    made.push({ name, schema, value: () => (below(12) ? value() : pick(undefined, null, {}, 7)) })
    return made.at(-1)
  }
  return { ...part(1 + below(3)), calls }
}

async function outcomeOf(run) {
  try {
    const { value, issues } = await run()
    return issues ? { issues } : { value }
  } catch {
    return { threw: true }
  }
}

async function zodsOwn(schema, value) {
  const { data, error } = await schema.safeParseAsync(value)
  return { value: data, issues: error?.issues }
}

/** The rejections that would have ended the process. Zod alone leaves some, so they are counted. */
let unhandled = 0
const listeners = process.listeners('unhandledRejection')
beforeAll(() => {
  process.removeAllListeners('unhandledRejection').on('unhandledRejection', () => unhandled++)
})
afterAll(() => {
  process.removeAllListeners('unhandledRejection')
  for (const listener of listeners) process.on('unhandledRejection', listener)
})

async function observe(run, calls = []) {
  unhandled = 0
  calls.length = 0
  const outcome = await outcomeOf(run)
  await setImmediate()
  return { outcome, unhandled, calls: [...calls] }
}

function* casesOf(z, options) {
  for (let seed = 1; seed <= SCHEMAS; seed++) {
    const [ours, theirs] = [generator(z, seed, options), generator(z, seed, options)]
    // Zod's result can depend on which lazy parts it has met so far, so all are met beforehand.
    for (const { schema } of [ours, theirs]) mayHold(schema, () => false)
    for (let count = 0; count < VALUES; count++) yield [`${seed}: ${ours.name}`, ours, theirs]
  }
}

describe.each(Object.entries(ZODS))('Zod %s', (_version, z) => {
  test('gives the verdict, output and issues of safeParseAsync, by the same calls', async () => {
    const verdicts = { value: 0, issues: 0, threw: 0 }
    for (const [name, ours, theirs] of casesOf(z, { throws: false })) {
      const [a, b] = [ours.value(), theirs.value()]
      const expected = await observe(() => zodsOwn(theirs.schema, b), theirs.calls)
      const actual = await observe(() => validatorOf(ours.schema)(a), ours.calls)
      if (expected.outcome.threw) expect(actual.outcome, name).toEqual(expected.outcome)
      else expect(actual, name).toEqual(expected)
      verdicts[Object.keys(expected.outcome)[0]]++
    }
    expect(Math.min(verdicts.value, verdicts.issues)).toBeGreaterThan(SCHEMAS)
  })

  test('writes the response that safeParseAsync gives', async () => {
    const written = ({ value, issues }) => (issues ? { issues } : { value: toJson(value) })
    for (const [name, ours, theirs] of casesOf(z, { throws: false })) {
      const [a, b] = [ours.value(), theirs.value()]
      const { run, tryNow } = createWriter(ours.schema)
      const expected = await outcomeOf(async () => written(await zodsOwn(theirs.schema, b)))
      const text = tryNow(a)
      const actual = text ? { value: text } : await outcomeOf(async () => written(await run(a)))
      expect(actual, name).toEqual(expected)
    }
  })

  test('fails when a check throws, and leaves no rejection unhandled', async () => {
    let crashes = 0
    for (const [name, ours, theirs] of casesOf(z, { throws: true })) {
      const [a, b] = [ours.value(), theirs.value()]
      const expected = await observe(() => zodsOwn(theirs.schema, b))
      const actual = await observe(() => validatorOf(ours.schema)(a))
      expect(actual.unhandled, name).toBe(0)
      if (expected.unhandled) crashes++
      else expect(actual.outcome, name).toEqual(expected.outcome)
    }
    // If Zod alone never ends the process, the copy is no longer needed.
    expect(crashes).toBeGreaterThan(0)
  })

  test('refuses a part that two choices of a union share', async () => {
    const name = z.string().check(z.refine(async (text) => text !== 'root'))
    const team = z.optional(z.object({ id: z.number() }))
    const Author = z.object({ name, age: z.number(), team })
    const Body = z.union([1, 2].map((v) => z.object({ v: z.literal(v), Author })))
    const { issues } = await validatorOf(Body)({ v: 2, Author: { name: 'root', age: { $gt: 0 } } })
    expect(issues).toMatchObject([{ code: 'invalid_union' }])
  })

  test('transforms the keys of a record, as safeParse does', async () => {
    const upper = z.transform((text) => text.toUpperCase())
    const schema = z.record(z.pipe(z.string(), upper), z.number())
    expect(await validatorOf(schema)({ a: 1 })).toEqual({ value: schema.parse({ a: 1 }) })
  })

  const reject = () => Promise.reject(new Error('Rejected'))
  const rejecting = z.any().check(z.refine(reject), z.refine(reject))
  const throwing = z.refine((value) => value === 'a' || JSON.parse('{'))
  test.each([
    ['a key that throws', z.record(z.string().check(throwing), rejecting), { a: 1, b: 1 }],
    ['an async key', z.record(z.pipe(z.string(), z.transform(reject)), z.any()), { a: 1 }],
    ['a check that throws after one that waits', rejecting.check(throwing), 'b'],
    ["a property's checks", z.string().check(z.property('length', rejecting)), 'a'],
  ])('survives %s', async (_name, schema, value) => {
    const seen = await observe(() => validatorOf(schema)(value))
    expect(seen).toMatchObject({ outcome: { threw: true }, unhandled: 0 })
  })

  test('survives a response whose getter throws', async () => {
    const { tryNow } = createWriter(z.object({ a: z.string() }))
    const value = Object.defineProperty({}, 'a', { get: () => JSON.parse('{') })
    const seen = await observe(() => ({ value: tryNow(value) }))
    expect(seen).toMatchObject({ outcome: { value: undefined }, unhandled: 0 })
  })
})

test.each([
  [4, newest.core.version.minor + 1],
  [5, 0],
])('Zod %i.%i, which is not compared here, gets safeParseAsync', async (major, minor) => {
  const schema = newest.string().refine(Boolean)
  schema._zod.version = { major, minor, patch: 0 }
  Object.defineProperty(schema, 'safeParseAsync', { value: async () => ({ data: 'public' }) })
  expect(await validatorOf(schema)('a')).toEqual({ value: 'public' })
})
