// The desk's forms: another box for each further value, how a value is understood, and uploads with their progress.
import { attach } from './suggest.js';

document.addEventListener('input', ({ target }) => {
  const line = target.closest('[data-more] > .line');
  if (line && target.value && !line.nextElementSibling?.matches('.line')) {
    const fresh = line.cloneNode(true);
    fresh.querySelector('.suggestions')?.remove();
    fresh.querySelector('.understood')?.replaceChildren();
    fresh.querySelectorAll('input, textarea').forEach((box) => Object.assign(box, { value: '', autofocus: false }));
    line.after(fresh);
    fresh.querySelectorAll('[data-suggest]').forEach(attach);
  }
  if (target.dataset.read) understand(target);
});

async function understand(box) {
  const asked = box.value;
  const answer = await fetch(`${box.dataset.read}&${new URLSearchParams({ q: asked })}`).then((response) => response.json()).catch(() => ({}));
  if (box.value === asked) box.closest('.line').querySelector('.understood').textContent = answer.understood ?? '';
}

for (const form of document.querySelectorAll('form.record')) {
  const warn = (event) => event.preventDefault();
  form.addEventListener('input', () => addEventListener('beforeunload', warn));
  form.addEventListener('submit', () => removeEventListener('beforeunload', warn));
}

/** fetch cannot tell how much has been sent. */
function send(file, { dataset }, progress, status) {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open('POST', `${dataset.to}${dataset.to.includes('?') ? '&' : '?'}${new URLSearchParams({ name: file.name })}`);
    request.responseType = 'json';
    Object.entries({ 'X-XSRF-TOKEN': dataset.token, 'Content-Type': 'application/octet-stream', Accept: 'application/problem+json' })
      .forEach(([name, value]) => request.setRequestHeader(name, value));
    request.upload.onprogress = ({ loaded, total }) => (progress.value = loaded / total);
    request.upload.onload = () => (status.textContent = dataset.working);
    request.onloadend = () => {
      const answer = request.response ?? {};
      if (answer.next) resolve(answer.next);
      else reject(new Error(`${file.name}: ${[answer.detail ?? dataset.failed, ...(answer.errors ?? [])].join(' ')}`));
    };
    status.textContent = file.name;
    request.send(file);
  });
}

for (const upload of document.querySelectorAll('.upload')) {
  const [chooser, progress, status] = ['input', 'progress', '[role=status]'].map((selector) => upload.querySelector(selector));
  upload.addEventListener('dragover', (event) => event.preventDefault());
  upload.addEventListener('drop', (event) => {
    event.preventDefault();
    if (chooser.disabled || (!chooser.multiple && event.dataTransfer.files.length > 1)) return;
    chooser.files = event.dataTransfer.files;
    chooser.dispatchEvent(new Event('change'));
  });
  chooser.addEventListener('change', async () => {
    Object.assign(progress, { hidden: false, value: 0 });
    chooser.disabled = true;
    try {
      let next;
      for (const file of chooser.files) next = await send(file, upload, progress, status);
      if (next === location.href.split('#')[0]) location.reload();
      else if (next) location.assign(next);
    } catch (failure) {
      status.textContent = failure.message;
      Object.assign(chooser, { disabled: false, value: '' });
      progress.hidden = true;
    }
  });
}
// A field that is found by its name becomes the choice in the column's menu.
document.addEventListener('change', ({ target }) => {
  const found = target.matches('.column [name=other]') && [...target.list.options].find(({ value }) => value === target.value);
  if (!found) return;
  const column = target.closest('.column');
  column.querySelector('select').append(new Option(found.value, `${column.querySelector('[name=column]').value}=${found.dataset.target}`, false, true));
  target.value = '';
});

// Long work: the page follows it, and becomes its result.
async function follow() {
  const answer = await fetch(location.href, { redirect: 'manual' }).then((response) => response.text()).catch(() => null);
  const fresh = answer && new DOMParser().parseFromString(answer, 'text/html').querySelector('.task');
  if (answer !== null && !fresh) return location.reload();
  if (fresh) for (const part of ['progress', 'p']) document.querySelector(`.task ${part}`).replaceWith(fresh.querySelector(part));
  setTimeout(follow, 1000);
}
if (document.querySelector('.task')) setTimeout(follow, 1000);
