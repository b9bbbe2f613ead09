// The attributes of html and body follow the page. Those that a script has set, such as a chosen theme, stay.
import { find } from '../../support/dom';

type Served = Map<string, string>;

const served = new Map<'documentElement' | 'body', Served>();

const attributesOf = (element: Element): Served =>
  new Map([...element.attributes].map(({ name, value }) => [name, value]));

export function noteRootAttributes() {
  // A script before ours may have set any of them.
  const isAsServed = !find('script:not([src*=HtmxTagHelpers],[defer],[async],[type=module],[type=importmap])');
  const ofHtml = [...attributesOf(document.documentElement)].filter(([name]) => isAsServed && !name.endsWith('hx-ext'));
  served.set('documentElement', new Map(ofHtml));

  const observer = new MutationObserver(noteBody);
  observer.observe(document.documentElement, { childList: true });
  noteBody();

  function noteBody() {
    if (!document.body) return;
    served.set('body', attributesOf(document.body));
    observer.disconnect();
  }
}

export function followRootAttributes(page: Document) {
  for (const [root, before] of served) {
    const element = document[root];
    const now = attributesOf(page[root]);
    for (const name of new Set([...before.keys(), ...now.keys()])) {
      if (before.get(name) === now.get(name) || name.endsWith('hx-ext')) continue;

      if (name === 'class') changeClasses(element, before.get(name), now.get(name));
      else if (now.has(name)) element.setAttribute(name, now.get(name)!);
      else element.removeAttribute(name);
    }
    served.set(root, now);
  }
}

function changeClasses({ classList }: Element, before = '', now = '') {
  classList.remove(...(before.match(/\S+/g) ?? []));
  classList.add(...(now.match(/\S+/g) ?? []));
}
