// Bootstrap's modals, which the app brings along.
import { hooks } from '../page';
import { create, hasMatch } from '../support/dom';

interface Modal {
  show(): void;
  hide(): void;
}

declare global {
  interface Window {
    bootstrap?: { Modal: { getOrCreateInstance(element: Element): Modal } };
  }
}

/** Bootstrap ignores a command during a transition, which takes 450 ms by default. */
const LONGEST_TRANSITION = 1500;

/** Whether a swap has taken an open modal away, so that a CloseDialog for it is no mistake. */
let wasReplaced = false;

/** Tells whether there was a modal to drive. It returns once the transition has ended. */
export async function driveBootstrapModal(element: Element | null, open: boolean): Promise<boolean> {
  const isModal = !!element?.matches('.modal');
  if (isModal) await (open ? show(element!) : hide(element!));

  // A swap that replaces an open modal leaves behind what Bootstrap has put around it.
  const hadLeftovers = !open && (removeLeftovers() || wasReplaced);
  wasReplaced = false;
  return isModal || hadLeftovers;
}

const isOpen = (modal: Element) => modal.matches('.show');
const isGone = (modal: Element) => !isOpen(modal) && getComputedStyle(modal).display === 'none';

async function show(modal: Element) {
  if (isOpen(modal)) return;
  removeLeftovers();
  await untilDone(modal, 'show', 'shown', () => instanceOf(modal).show());
}

async function hide(modal: Element) {
  const isOpening = () => document.body.matches('.modal-open') && !!document.querySelector('.modal-backdrop');
  if (isGone(modal) && !isOpening()) return;
  await untilDone(modal, 'hide', 'hidden', () => instanceOf(modal).hide());
}

/** Repeats a command until Bootstrap has taken it, and waits for its end. */
async function untilDone(modal: Element, beginEvent: string, endEvent: string, command: () => void) {
  let hasBegun = false;
  let hasEnded = false;
  modal.addEventListener(`${beginEvent}.bs.modal`, () => (hasBegun = true), { once: true });
  modal.addEventListener(`${endEvent}.bs.modal`, () => (hasEnded = true), { once: true });

  const deadline = performance.now() + LONGEST_TRANSITION;
  while (!hasEnded && performance.now() < deadline) {
    if (!hasBegun) command();
    await new Promise(resolve => setTimeout(resolve, 25));
  }
}

/** An app that imports Bootstrap as a module has no global, but its data attributes work. */
function instanceOf(modal: Element): Modal {
  return (
    window.bootstrap?.Modal.getOrCreateInstance(modal) ?? {
      show: () => clickWith(document.body, { bsToggle: 'modal', bsTarget: `#${CSS.escape(modal.id)}` }),
      hide: () => clickWith(modal, { bsDismiss: 'modal' }),
    }
  );
}

function clickWith(parent: Element, data: Record<string, string>) {
  const button = parent.appendChild(create('button', { type: 'button', hidden: true }));
  Object.assign(button.dataset, data);
  button.click();
  button.remove();
}

/** A boosted navigation from within a modal replaces it, and no command follows to unlock the page's scrolling. */
export function cleanUpAfterReplacedModals() {
  hooks.beforeChange.add(({ target, replaces }, afterwards) => {
    const open = replaces !== 'nothing' && document.body.matches('.modal-open') && hasMatch(target, '.modal.show');
    if (open) afterwards(() => (wasReplaced = removeLeftovers()));
  });
}

function removeLeftovers(): boolean {
  if (document.querySelector('.modal.show')) return false;

  const { body } = document;
  const backdrops = document.querySelectorAll('.modal-backdrop');
  const hadLeftovers = backdrops.length > 0 || body.matches('.modal-open');
  for (const backdrop of backdrops) backdrop.remove();
  if (hadLeftovers) {
    body.classList.remove('modal-open');
    body.style.removeProperty('overflow');
    body.style.removeProperty('padding-right');
  }
  return hadLeftovers;
}
