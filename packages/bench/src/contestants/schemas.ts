// The schemas and the data of the works that check JSON, or look something up.
import Type from 'typebox'
import { z } from 'zod'
import { list } from '../work.ts'

const Item = z.object({ id: z.int(), name: z.string(), price: z.number(), inStock: z.boolean() })
export const NewOrder = z.object({ items: z.array(Item) })
export const PublicOrder = NewOrder.extend({ id: z.int() })

const items = Type.Array(
  Type.Object({
    id: Type.Integer(),
    name: Type.String(),
    price: Type.Number(),
    inStock: Type.Boolean(),
  }),
)
export const BoxedOrder = Type.Object({ items })
export const BoxedPublicOrder = Type.Object({ id: Type.Integer(), items })

/** An order as a store would give it back, with a field that must not be sent. */
export function save(
  order: z.infer<typeof NewOrder>,
): z.infer<typeof PublicOrder> & { cost: number } {
  return { id: 1, items: order.items, cost: 12 }
}

export const Search = z.object({ text: z.string() })
export const Found = z.array(Item)
export const rows = list.map((item) => ({ ...item, cost: 12 }))

export const Listing = z.object({
  page: z.coerce.number().int().min(1).default(1),
  sort: z.enum(['new', 'top']),
})

export async function findUser(key: unknown): Promise<string | undefined> {
  return key === 'ada' ? key : undefined
}

export async function isMember(user: string, org: number): Promise<boolean> {
  return user === 'ada' && org === 7
}
