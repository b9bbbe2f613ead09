// One dialog that a link has opened, with the address of its page.
import { adapter } from '../../page';
import { ownAttribute } from '../../support/attributes';
import { create, dialogAround, focus } from '../../support/dom';
import { mayLeave } from '../unsaved/leaving';

const dialogs = new WeakMap<Element, Dialog>();

export class Dialog {
  readonly content = create('div', { className: 'htmx-dialog-content' });
  /** That of the view that it shows now. */
  address: string;
  /** The dialog whose page lies beneath, if that is not the tab's. */
  readonly outer?: Dialog;
  /** What the link's hx-target names, to be refreshed after a save. */
  readonly targets: Element[];
  /** It stays in the page until these have ended, so that a rejected form can still come back. */
  requestsUnderWay = 0;
  hasOpened = false;

  readonly #closeButton = create('button', { type: 'button', className: 'htmx-dialog-close' }, '×');
  readonly element = create('dialog', { className: 'htmx-dialog' }, this.content, this.#closeButton);

  constructor(readonly link: HTMLAnchorElement) {
    const target = ownAttribute(link, 'target');
    this.address = link.href.split('#')[0];
    this.outer = dialogOf(link);
    this.targets = target ? adapter().findAll(link, target) : [];
    this.#closeButton.onclick = () => this.dismiss();
    this.element.onclose = () => this.removeIfDone();

    // A link in it leaves the page as a whole, or the dialog would stay over the next one.
    for (const name of ['hx-boost', 'hx-boost:inherited']) this.element.setAttribute(name, 'false');
    dialogs.set(this.element, this);

    // First, so that its labels find its own fields where the page has the same ids. Bootstrap keeps the focus in its modal.
    (dialogAround(link) ?? document.body).prepend(this.element);
  }

  /** @param told what the server has said of a whole view */
  show(told: URLSearchParams, defaultCloseName: string) {
    const heading = this.content.querySelector('h1,h2,h3') ?? this.link;
    this.element.ariaLabel = told.get('title') || this.element.ariaLabel || heading.textContent.trim();
    this.#closeButton.ariaLabel = told.get('close') ?? this.#closeButton.ariaLabel ?? defaultCloseName;
    if (this.element.open) return;

    this.element.style.setProperty('--_page', pagesBackground());
    this.hasOpened = true;
    this.element.showModal();
  }

  /** For the user's own wish to close it, which may lose their input. */
  dismiss() {
    if (mayLeave(this.element)) this.close();
  }

  close() {
    const wasOpen = this.element.open;
    this.element.close();
    // Safari does not focus a link that is clicked, so the browser has nothing to give back.
    if (wasOpen && this.link.isConnected) focus(this.link, { preventScroll: true });
    this.removeIfDone();
  }

  removeIfDone() {
    if (this.element.open || this.requestsUnderWay) return;
    this.element.remove();
  }
}

export const dialogOf = (element: Element) => dialogs.get(element.closest('.htmx-dialog')!);

/** The app's text, links and fields are made for the page's own colour, whatever the system's scheme. */
function pagesBackground(): string {
  const colours = [document.body, document.documentElement].map(one => getComputedStyle(one).backgroundColor);
  return colours.find(colour => !/^rgba|\//.test(colour)) ?? 'Canvas';
}
