import type { Draft, Note } from './store.ts'

export interface HomeView {
  links: { title: string; url: string }[]
  csrf: string
  draft?: Draft
  errors?: string[]
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`)
}

function page(title: string, main: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>${escapeHtml(title)}</title>
<h1>${escapeHtml(title)}</h1>
${main}
</html>`
}

export function homePage({ links, csrf, draft, errors = [] }: HomeView): string {
  const items = links.map(({ url, title }) => `<li><a href="${url}">${escapeHtml(title)}</a></li>`)
  // A browser drops the first line break in a textarea or a pre, so each gets a spare one.
  return page(
    'Notes',
    `<ul>${items.join('')}</ul>
<form method="post" action="/notes">
${errors.map((error) => `<p role="alert"><strong>${escapeHtml(error)}</strong></p>`).join('')}
<input type="hidden" name="csrf" value="${escapeHtml(csrf)}">
<p><label>Title<br><input name="title" value="${escapeHtml(draft?.title ?? '')}"></label></p>
<p><label>Text<br><textarea name="text" rows="6" cols="40">
${escapeHtml(draft?.text ?? '')}</textarea></label></p>
<button>Save</button>
</form>
<p><a href="/docs">The API</a></p>`,
  )
}

export function notePage({ title, text }: Note): string {
  return page(title, `<pre>\n${escapeHtml(text)}</pre>\n<p><a href="/">All notes</a></p>`)
}
