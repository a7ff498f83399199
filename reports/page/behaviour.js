// The script inside the page: one view at a time, sorting, filtering and tooltips. The page is complete without it.
/* global document, window */
const FEWEST_FILTERED_ROWS = 9;
const byText = new Intl.Collator('en', { numeric: true }).compare;

/** Numbers sort by their value, and come before text in both directions. */
function sortBy(table, heading) {
  const sign = heading.ariaSort === 'ascending' ? -1 : 1;
  for (const other of heading.parentElement.cells) other.removeAttribute('aria-sort');
  heading.ariaSort = sign > 0 ? 'ascending' : 'descending';
  const keyed = Array.from(table.tBodies[0].rows, (row) => {
    const { dataset, textContent } = row.cells[heading.cellIndex];
    return { row, text: textContent, value: dataset.value === undefined ? NaN : Number(dataset.value) };
  });
  keyed.sort(
    (a, b) =>
      Number(Number.isNaN(a.value)) - Number(Number.isNaN(b.value)) ||
      sign * (a.value - b.value || byText(a.text, b.text)),
  );
  table.tBodies[0].append(...keyed.map(({ row }) => row));
}

function filterOf(table) {
  const input = Object.assign(document.createElement('input'), {
    type: 'search',
    placeholder: 'Filter rows',
    ariaLabel: 'Filter rows',
  });
  input.addEventListener('input', () => {
    const words = input.value.toLowerCase().split(/\s+/);
    for (const row of table.tBodies[0].rows) {
      const text = Array.from(row.cells, (cell) => cell.textContent.toLowerCase()).join(' ');
      row.hidden = !words.every((word) => text.includes(word));
    }
  });
  return input;
}

for (const table of document.querySelectorAll('table')) {
  if (table.tBodies[0].rows.length < 2) continue;
  for (const heading of table.tHead.lastElementChild.cells) {
    if (heading.textContent === '' || heading.querySelector('a') !== null) continue;
    const button = document.createElement('button');
    button.append(...heading.childNodes);
    button.addEventListener('click', () => sortBy(table, heading));
    heading.append(button);
  }
  if (table.tBodies[0].rows.length >= FEWEST_FILTERED_ROWS && table.closest('.heat-map') === null)
    table.parentElement.before(filterOf(table));
}

// Vega labels each point and bar with its values. A tap shows them too.
const tooltip = Object.assign(document.createElement('div'), { role: 'tooltip', hidden: true });
document.body.append(tooltip);
document.addEventListener('pointerover', ({ target, pageX, pageY }) => {
  const mark = target.closest('[aria-roledescription=point], [aria-roledescription=bar]');
  tooltip.hidden = mark === null;
  if (mark === null) return;
  tooltip.textContent = mark.getAttribute('aria-label').replaceAll('; ', '\n');
  tooltip.style.left = '0';
  const left = Math.min(pageX + 12, document.documentElement.clientWidth - tooltip.offsetWidth);
  Object.assign(tooltip.style, { left: `${Math.max(0, left)}px`, top: `${pageY + 14}px` });
});

const views = Array.from(document.querySelectorAll('.view'));
const pageTitle = document.title;

/** Shows `chosen` alone among `parts`, and marks the links to it. */
function showOnly(parts, chosen, links) {
  for (const part of parts) part.hidden = part !== chosen;
  for (const link of links) link.ariaCurrent = link.getAttribute('href') === `#${chosen.id}` ? 'true' : null;
}

function findTarget() {
  try {
    return document.getElementById(decodeURIComponent(window.location.hash.slice(1)));
  } catch {
    return null;
  }
}

/** Shows the view and the tab that hold the anchor of the address, or else the first ones. */
function followAnchor() {
  const target = findTarget();
  const view = target?.closest('.view') ?? views[0];
  showOnly(views, view, document.querySelectorAll('.parts a'));
  for (const tabs of view.querySelectorAll('.tabs')) {
    const all = Array.from(tabs.querySelectorAll('.tab'));
    showOnly(all, all.includes(target) ? target : all[0], tabs.querySelectorAll('nav a'));
  }
  document.title = view === views[0] ? pageTitle : `${view.querySelector('h2').textContent} · ${pageTitle}`;
  if (target === null || target === view || target.matches('.tab')) window.scrollTo(0, 0);
  else target.scrollIntoView();
}

if (views.length > 1) {
  window.addEventListener('hashchange', followAnchor);
  followAnchor();
}
