import { gzipSync } from 'node:zlib'
import { bundle, startUpCode } from '../bundle.ts'
import { type Report, type Settings, table } from '../report.ts'

function gzipped(code: string): string {
  return `${(gzipSync(code, { level: 9 }).length / 1000).toFixed(1)} kB`
}

export async function size({ frameworks }: Settings): Promise<Report> {
  const some = '{ withVars, param, HttpError }'
  const rows: string[][] = []
  for (const name of frameworks.map((framework) => `@withvars/${framework}`)) {
    const codes = [await startUpCode(some, name), await bundle(some, name), await bundle('*', name)]
    rows.push([name, ...codes.map(gzipped)])
  }
  return {
    text: table(['With core', `\`${some}\` at start-up`, 'In one file', 'Every export'], rows),
  }
}
