import { startContestant } from '../contestant.ts'
import { load } from '../load.ts'
import { progress, type Report, type Settings, table, titleOf } from '../report.ts'
import { works } from '../work.ts'

export async function heap({ frameworks }: Settings): Promise<Report> {
  const rows: string[][] = []
  for (const framework of frameworks) {
    using server = await startContestant(framework, 'vars', 'mount')
    await load(server.origin, works.vars, 3)
    const before = await server.heapAfterGc()
    let sent = 0
    while (sent < 1_000_000) {
      progress(`${framework}, heap: ${sent.toLocaleString('en')} requests`)
      sent += await load(server.origin, works.vars, 5)
    }
    const sizes = [before, await server.heapAfterGc()].map(
      (size) => `${(size / 1e6).toFixed(1)} MB`,
    )
    rows.push([titleOf(framework), sent.toLocaleString('en'), ...sizes])
  }
  return { text: table(['Framework', 'Requests', 'After warm-up', 'At the end'], rows) }
}
