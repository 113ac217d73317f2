import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { vi } from 'vitest'
import { env } from './project.ts'

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** Starts a server on a free port, which is also its `PORT`, and waits until it answers. */
export async function launch(cwd, command, argsFor) {
  const port = await freePort()
  const origin = `http://127.0.0.1:${port}`
  // In a group of its own, since the command may be a launcher for the real binary.
  const child = spawn(command, argsFor(port), {
    cwd,
    env: { ...env, HOST: '127.0.0.1', PORT: port },
    stdio: 'ignore',
    detached: true,
  })
  const stop = () => child.exitCode === null && process.kill(-child.pid, 'SIGKILL')
  await vi
    .waitFor(() => fetch(`${origin}/fetch/open`), 30_000)
    .catch((error) => {
      stop()
      throw error
    })
  return { origin, port, stop }
}
