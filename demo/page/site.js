/* global create */
/* exported controls, bindControl, announce */

// What every demo page has around its feed: the controls, the readout and the theme.

/** The page's form controls by name. The address keeps their values, as in `?delay=0&fail=true`. */
const controls = document.querySelector('#controls').elements;

const readControl = (control) => (control.type === 'checkbox' ? control.checked : control.value);

/** Calls `apply` with the control's value now, and whenever it changes. */
function bindControl(name, apply) {
  controls[name].addEventListener('change', () => apply(readControl(controls[name])));
  apply(readControl(controls[name]));
}

/** Shows a passing notice. */
function announce(text) {
  const toast = create('p', { class: 'toast' }, text);
  toast.addEventListener('animationend', () => toast.remove());
  document.querySelector('#toasts').replaceChildren(toast);
}

function keepControlsInAddress(form) {
  for (const [name, value] of new URLSearchParams(location.search)) {
    const control = form.elements.namedItem(name);
    if (control?.type === 'checkbox') control.checked = value === 'true';
    else if (control) control.value = value;
  }
  form.addEventListener('change', ({ target }) => {
    const address = new URL(location);
    address.searchParams.set(target.name, readControl(target));
    history.replaceState(null, '', address);
  });
}

function keepReadout(feed) {
  const show = (id, count) =>
    (document.getElementById(id).textContent = count.toLocaleString('en'));
  let pending;
  const update = () => {
    pending = undefined;
    const rows = [...feed.children].filter((child) => !child.slot);
    show('loaded', feed.items?.length ?? rows.filter((row) => !row.dataset.kind).length);
    show('rendered', rows.filter((row) => row.assignedSlot?.hidden === false).length);
  };
  // Counting walks every child, and nobody reads a number sixty times a second.
  const schedule = () => (pending ??= setTimeout(update, 250));
  new MutationObserver(schedule).observe(feed, { childList: true });
  feed.addEventListener('visible-change', schedule);
}

function keepTheme(button) {
  const show = (theme) => {
    document.documentElement.style.colorScheme = theme;
    button.ariaPressed = theme === 'dark';
  };
  const preferred = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  show(sessionStorage.getItem('theme') ?? preferred);
  button.addEventListener('click', () => {
    sessionStorage.setItem('theme', button.ariaPressed === 'true' ? 'light' : 'dark');
    show(sessionStorage.getItem('theme'));
  });
}

function explainMissingBuild() {
  const command = (text) => create('code', {}, text);
  document.body.prepend(
    create(
      'main',
      { class: 'unbuilt' },
      create('h1', {}, 'The element is not built yet'),
      create(
        'p',
        {},
        'Run ',
        command('npm start'),
        ' in the project’s folder to build and serve it.',
      ),
    ),
  );
}

keepControlsInAddress(document.querySelector('#controls'));
keepReadout(document.querySelector('chat-scroller'));
keepTheme(document.querySelector('#theme'));
if (!customElements.get('chat-scroller')) explainMissingBuild();
