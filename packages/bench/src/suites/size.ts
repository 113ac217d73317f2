import { gzipSync } from 'node:zlib'
import { bundle } from '../bundle.ts'
import { type Report, type Settings, table } from '../report.ts'

async function gzipped(names: string, from: string): Promise<string> {
  return `${(gzipSync(await bundle(names, from), { level: 9 }).length / 1000).toFixed(1)} kB`
}

export async function size({ frameworks }: Settings): Promise<Report> {
  const some = '{ withVars, param, HttpError }'
  const rows: string[][] = []
  for (const name of frameworks.map((framework) => `@withvars/${framework}`)) {
    rows.push([name, await gzipped(some, name), await gzipped('*', name)])
  }
  return { text: table(['With core', `\`${some}\``, 'Every export'], rows) }
}
