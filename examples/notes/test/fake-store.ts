export const ID = '0f8fad5b-d9cb-469f-a165-70867728950e'
export const UNKNOWN = '00000000-0000-4000-8000-000000000000'
export const note = { id: ID, version: 1, title: 'Milk', text: 'Two litres' }

/** A store that holds just `note`, and lists what it was asked to write. */
export function createFakeStore() {
  const writes = []
  function write(name, id, draft) {
    if (id !== ID) return undefined
    writes.push([name, draft])
    return { ...note, ...draft }
  }
  return {
    writes,
    list: async () => [note],
    get: async (id, version = 1) => (id === ID && version === 1 ? note : undefined),
    create: async (draft) => write('create', ID, draft),
    update: async (id, draft) => write('update', id, draft),
    delete: async (id) => Boolean(write('delete', id)),
  }
}
