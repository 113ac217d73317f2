// A database that does no work, for the contestants that hold a transaction around a handler.

export interface Transaction {
  findAccount(id: number): Promise<{ id: number; balance: number } | undefined>
  commit(): Promise<void>
  rollback(): Promise<void>
}

/** More than any load has requests at once, so only a contestant that never closes runs out. */
let freeConnections = 100

async function release(): Promise<void> {
  freeConnections++
}

async function findAccount(id: number): ReturnType<Transaction['findAccount']> {
  return id === 42 ? { id, balance: 100 } : undefined
}

export async function begin(): Promise<Transaction> {
  if (freeConnections === 0) throw new Error('Transactions were left open')
  freeConnections--
  return { findAccount, commit: release, rollback: release }
}

export async function transaction<Result>(
  run: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  const tx = await begin()
  try {
    const result = await run(tx)
    await tx.commit()
    return result
  } catch (error) {
    await tx.rollback()
    throw error
  }
}
