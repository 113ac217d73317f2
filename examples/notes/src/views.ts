import type { Issue } from '@withvars/core'
import type { Note } from './store.ts'

export interface HomeView {
  links: { title: string; url: string }[]
  csrf: string
  /** The form as it was sent, and what is wrong with it. */
  sent?: FormData
  issues?: Issue[]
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

export function homePage({ links, csrf, sent, issues = [] }: HomeView): string {
  const items = links.map(({ url, title }) => `<li><a href="${url}">${escapeHtml(title)}</a></li>`)
  const value = (name: string) => escapeHtml(`${sent?.get(name) ?? ''}`)
  const errors = (name: string) =>
    issues
      .filter(({ path }) => path[0] === name)
      .map(({ message }) => `<br><strong role="alert">${escapeHtml(message)}</strong>`)
      .join('')
  // A browser drops the first line break in a textarea or a pre, so each gets a spare one.
  return page(
    'Notes',
    `<ul>${items.join('')}</ul>
<form method="post" action="/notes">
<input type="hidden" name="csrf" value="${escapeHtml(csrf)}">
<p><label>Title<br><input name="title" value="${value('title')}"></label>${errors('title')}</p>
<p><label>Text<br><textarea name="text" rows="6" cols="40">
${value('text')}</textarea></label>${errors('text')}</p>
<button>Save</button>
</form>
<p><a href="/docs">The API</a></p>`,
  )
}

export function loginPage(csrf: string): string {
  return page(
    'Log in',
    `<form method="post" action="/login">
<input type="hidden" name="csrf" value="${escapeHtml(csrf)}">
<p><label>Any name, in letters and digits<br>
<input name="name" required maxlength="30" pattern="\\w+"></label></p>
<button>Log in</button>
</form>`,
  )
}

export function notePage({ title, text }: Note): string {
  return page(title, `<pre>\n${escapeHtml(text)}</pre>\n<p><a href="/">All notes</a></p>`)
}
