// Puts YASGUI's editor and result views in place of the plain form, which works without this script.
const form = document.querySelector('form.query');
const status = form.querySelector('[role=status]');
const result = document.querySelector('#result');
const prefixes = Object.fromEntries([...document.querySelectorAll('.prefixes dt')].map((name) => [name.textContent, name.nextElementSibling.textContent]));
const inAddress = () => new URLSearchParams(location.hash.slice(1)).get('query');

// YASGUI's own completions ask other hosts.
Yasqe.forkAutocompleter('prefixes', {
  name: 'own-prefixes',
  persistenceId: null,
  get: () => Object.entries(prefixes).map(([name, namespace]) => `${name}: <${namespace}>`),
});
Yasqe.defaults.autocompleters = ['variables', 'own-prefixes'];

const editor = new Yasqe(document.querySelector('#editor'), {
  value: inAddress() ?? form.query.value,
  screenReaderLabel: form.querySelector('label').textContent,
  requestConfig: { endpoint: form.action, acceptHeaderGraph: 'text/turtle' },
  persistenceId: null,
  consumeShareLink: null,
  createShareableLink: null,
  showQueryButton: false,
});
editor.getScrollerElement().tabIndex = 0;
const views = new Yasr(result, { persistenceId: null, prefixes: () => ({ ...prefixes, ...editor.getPrefixesFromQuery() }) });

// YASGUI draws its controls anew for each result, and leaves this one without a name.
new MutationObserver(() => result.querySelector('.tableSizer')?.setAttribute('aria-label', 'Page size')).observe(result, { childList: true, subtree: true });

editor.on('change', () => (form.query.value = editor.getValue()));
editor.on('query', () => {
  status.textContent = status.dataset.running;
  history.replaceState(null, '', `#${new URLSearchParams({ query: editor.getValue() })}`);
});
editor.on('queryResponse', (unused, response, milliseconds) => {
  status.textContent = status.dataset.keys;
  result.hidden = false;
  views.setResponse(response, milliseconds);
});
form.addEventListener('submit', (event) => {
  if (event.submitter?.name === 'format') return;
  event.preventDefault();
  editor.query().catch(() => {});
});
addEventListener('hashchange', () => inAddress() && editor.setValue(inAddress()));

form.query.value = editor.getValue();
form.query.hidden = true;
status.textContent = status.dataset.keys;
