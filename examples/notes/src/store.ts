import { z } from 'zod'
import { Feed } from './feed.ts'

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
    owner: z.string(),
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
  create(owner: string, draft: Draft): Promise<Note>
  update(note: Note, draft: Draft): Promise<Note>
  delete(id: string): Promise<void>
  changes: Feed
}

/** Keeps notes until the process ends. */
export function createMemoryStore(): NoteStore {
  const histories = new Map<string, Note[]>()
  const changes = new Feed()

  function save(id: string, owner: string, draft: Draft): Note {
    const history = histories.get(id) ?? []
    const note = { id, version: history.length + 1, owner, ...draft }
    histories.set(id, [...history, note])
    changes.add('saved', { id })
    return note
  }

  return {
    changes,
    list: async () => [...histories.values()].flatMap((history) => history.slice(-1)),
    get: async (id, version = 0) => histories.get(id)?.at(version - 1),
    create: async (owner, draft) => save(crypto.randomUUID(), owner, draft),
    update: async ({ id, owner }, draft) => save(id, owner, draft),
    async delete(id) {
      if (histories.delete(id)) changes.add('deleted', { id })
    },
  }
}
