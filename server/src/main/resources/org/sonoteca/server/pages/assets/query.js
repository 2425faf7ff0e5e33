// Shows a query's result on the page. Without this script, the form still works.
const SHOWN = 1000;
const form = document.querySelector('form.query');
const result = document.querySelector('#result');

function element(name, ...children) {
  const made = document.createElement(name);
  made.append(...children);
  return made;
}

function cell(term) {
  if (term?.type !== 'uri' || !/^https?:/.test(term.value)) return element('td', term?.value ?? '');
  const link = element('a', term.value);
  link.href = term.value;
  return element('td', link);
}

function table({head, results}) {
  const rows = results.bindings;
  return element('table',
    element('caption', rows.length > SHOWN ? `The first ${SHOWN} of ${rows.length} rows` : `Rows: ${rows.length}`),
    element('tr', ...head.vars.map(name => element('th', name))),
    ...rows.slice(0, SHOWN).map(row => element('tr', ...head.vars.map(name => cell(row[name])))));
}

async function run() {
  const response = await fetch(form.action, {
    method: 'POST',
    headers: {Accept: 'application/sparql-results+json, text/turtle'},
    body: new URLSearchParams({query: form.query.value}),
  });
  if (!response.headers.get('Content-Type').includes('json')) return element('pre', await response.text());
  const answer = await response.json();
  return answer.results ? table(answer) : element('pre', String(answer.boolean));
}

form.addEventListener('submit', async event => {
  if (event.submitter?.name === 'format') return;
  event.preventDefault();
  result.replaceChildren('Running…');
  result.replaceChildren(await run().catch(() => 'The server did not answer.'));
});

for (const example of document.querySelectorAll('details pre')) {
  const button = element('button', 'Run this query');
  button.addEventListener('click', () => {
    form.query.value = example.textContent;
    form.requestSubmit();
    form.scrollIntoView();
  });
  example.after(button);
}
