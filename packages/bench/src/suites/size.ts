import { gzipSync } from 'node:zlib'
import { build } from 'rolldown'
import { type Report, type Settings, table } from '../report.ts'
import { scratchFile } from '../scratch.ts'

async function gzipped(names: string, from: string, external: string[] = []): Promise<string> {
  const { output } = await build({
    input: scratchFile('entry.js', `export ${names} from '${from}'`),
    platform: 'node',
    external,
    write: false,
    output: { minify: true, comments: false },
  })
  return `${(gzipSync(output[0].code, { level: 9 }).length / 1000).toFixed(1)} kB`
}

export async function size({ frameworks }: Settings): Promise<Report> {
  const some = '{ withVars, param, HttpError }'
  const rows: string[][] = []
  for (const name of frameworks.map((framework) => `@withvars/${framework}`)) {
    rows.push([
      name,
      await gzipped('*', name),
      await gzipped('*', name, ['cookie']),
      await gzipped(some, name),
    ])
  }
  return {
    text: table(['With core', 'Every export', 'The same without `cookie`', `\`${some}\``], rows),
  }
}
