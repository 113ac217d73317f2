import { PGlite, type PGliteOptions, type Transaction } from '@electric-sql/pglite'
import { z } from 'zod'

/** Postgres refuses a NUL, and would change half of a surrogate pair. */
export const storable = z
  .string()
  .refine((text) => text.isWellFormed() && !text.includes('\0'), 'Use only ordinary characters')

export const draftSchema = z
  .object({
    title: storable
      .trim()
      .min(1, 'Give the note a title')
      .max(100, 'Keep the title to 100 characters'),
    text: storable.max(10_000, 'Keep the text to 10,000 characters').default(''),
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

const TABLES = `
  create table if not exists notes (
    id uuid primary key,
    position serial,
    owner text not null,
    version int not null default 1
  );
  create table if not exists versions (
    id uuid references notes on delete cascade,
    version int,
    title text not null,
    text text not null,
    primary key (id, version)
  );
  create table if not exists sessions (
    id uuid primary key,
    name text not null
  )`

/** Postgres, inside this process. With no `dataDir`, it lasts until the process ends. */
export async function openDatabase(options?: PGliteOptions): Promise<PGlite> {
  const db = await PGlite.create(options)
  await db.exec(TABLES)
  return db
}

export type Store = ReturnType<typeof storeOn>

/** The app's queries. Those that write a note take two statements, so give them a transaction. */
export function storeOn(sql: Pick<Transaction, 'query'>) {
  async function first<Row>(query: string, ...values: unknown[]): Promise<Row | undefined> {
    return (await sql.query<Row>(query, values)).rows[0]
  }

  async function addVersion(head: Omit<Note, keyof Draft>, draft: Draft): Promise<Note> {
    const values = [head.id, head.version, draft.title, draft.text]
    await sql.query('insert into versions values ($1, $2, $3, $4)', values)
    return { ...head, ...draft }
  }

  return {
    async list(search = '', limit?: number): Promise<Note[]> {
      const { rows } = await sql.query<Note>(
        `select id, version, owner, title, text from notes join versions using (id, version)
         where strpos(title, $1) > 0 order by position limit $2`,
        [search, limit],
      )
      return rows
    },

    /** The given version of a note, or else its latest. */
    get: (id: string, version?: number) =>
      first<Note>(
        `select id, versions.version, owner, title, text from notes join versions using (id)
         where id = $1 and versions.version = coalesce($2::bigint, notes.version)`,
        id,
        version,
      ),

    async create(owner: string, draft: Draft): Promise<Note> {
      const head = { id: crypto.randomUUID(), version: 1, owner }
      await sql.query('insert into notes (id, owner) values ($1, $2)', [head.id, owner])
      return addVersion(head, draft)
    },

    async update(id: string, draft: Draft): Promise<Note | undefined> {
      const head = await first<Omit<Note, keyof Draft>>(
        'update notes set version = version + 1 where id = $1 returning id, version, owner',
        id,
      )
      return head && addVersion(head, draft)
    },

    async delete(id: string): Promise<void> {
      await sql.query('delete from notes where id = $1', [id])
    },

    async startSession(name: string): Promise<string> {
      const id = crypto.randomUUID()
      await sql.query('insert into sessions values ($1, $2)', [id, name])
      return id
    },

    session: (id: string) => first<{ name: string }>('select name from sessions where id = $1', id),
  }
}
