import { z } from 'zod'

export const draftSchema = z
  .object({
    title: z
      .string()
      .trim()
      .min(1, 'Give the note a title')
      .max(100, 'Keep the title to 100 characters'),
    text: z.string().max(10_000, 'Keep the text to 10,000 characters').default(''),
  })
  .meta({ id: 'Draft' })

export const noteSchema = z
  .object({
    id: z.uuid(),
    version: z.int().describe('Starts at 1, and goes up with each update'),
    title: z.string(),
    text: z.string(),
  })
  .meta({ id: 'Note' })

export type Draft = z.output<typeof draftSchema>
export type Note = z.output<typeof noteSchema>

export interface NoteStore {
  list(): Promise<Note[]>
  /** The given version of a note, or else its latest. */
  get(id: string, version?: number): Promise<Note | undefined>
  create(draft: Draft): Promise<Note>
  update(id: string, draft: Draft): Promise<Note | undefined>
  /** Whether there was such a note. */
  delete(id: string): Promise<boolean>
}

/** Keeps notes until the process ends. */
export function createMemoryStore(): NoteStore {
  const histories = new Map<string, Note[]>()

  function save(id: string, draft: Draft, history: Note[]): Note {
    const note = { id, version: history.length + 1, ...draft }
    histories.set(id, [...history, note])
    return note
  }

  return {
    list: async () => [...histories.values()].flatMap((history) => history.slice(-1)),
    get: async (id, version = 0) => histories.get(id)?.at(version - 1),
    create: async (draft) => save(crypto.randomUUID(), draft, []),
    async update(id, draft) {
      const history = histories.get(id)
      return history && save(id, draft, history)
    },
    delete: async (id) => histories.delete(id),
  }
}
