// Runs one contestant in a process of its own. A message asks for its heap or its CPU time.
import type { AddressInfo } from 'node:net'
import type { Entry } from './contestants/shared.ts'
import type { WorkName } from './work.ts'

const [framework, work, name] = process.argv.slice(2) as [string, WorkName, string]
const { entry }: { entry: Entry<unknown> } = await import(`./contestants/${framework}.ts`)
const server = await entry.create((app) => entry.contestants[work]?.[name]?.(app))

server.listen(0, '127.0.0.1', () => process.send?.((server.address() as AddressInfo).port))
process.once('disconnect', () => process.exit())
process.on('message', (question) => {
  if (question === 'heap') gc?.()
  const { user, system } = process.cpuUsage()
  process.send?.(question === 'heap' ? process.memoryUsage().heapUsed : (user + system) / 1e6)
})
