// The browser half of HtmxTagHelpers. It listens to the events of htmx 2 and of htmx 4, whichever is loaded.

/**
 * @typedef {object} Settings
 * @property {string} field the antiforgery form field
 * @property {string} [header] the antiforgery header
 * @property {string} [tokenUrl]
 * @property {string} [token] stands in for tokenUrl without AddHtmx()
 * @property {string} [extensions] htmx 2's, to switch on
 * @property {string} extensionsAttribute
 * @property {string[]} [indicator] htmx 2's indicator and request classes
 * @property {string} [boostTarget]
 * @property {string} [boostSelect]
 * @property {string} [boostSwap]
 * @property {string} [errorTarget]
 * @property {string} networkError
 * @property {string} dismiss
 * @property {string[]} [confirm] the styled dialog's two buttons
 * @property {boolean} validate
 */
/** @typedef {{ target?: string, swap?: string, whole?: boolean }} Placement */

(() => {
  if (window.htmxTagHelpers) return;
  window.htmxTagHelpers = true;

  /** @type {Settings} */
  const settings = JSON.parse(document.currentScript?.dataset.settings ?? '{}');
  const { field, header, errorTarget } = settings;
  const root = document.documentElement;

  /** @type {<K extends keyof HtmxEvents>(name: K, listener: (detail: HtmxEvents[K], event: Event) => void) => void} */
  const on = (name, listener) =>
    document.addEventListener(name, event => listener(/** @type {CustomEvent} */ (event).detail, event));
  /** @type {(selector?: string) => HTMLElement | null} */
  const find = selector => (selector ? document.querySelector(selector) : null);
  /** @type {(element: Element | null, name: string) => string | null | undefined} */
  const own = (element, name) => element?.getAttribute(`hx-${name}`) ?? element?.getAttribute(`data-hx-${name}`);
  /** @type {(element: Element, name: string) => string | null | undefined} */
  const nearest = (element, name) =>
    own(element.closest(`[hx-${CSS.escape(name)}],[data-hx-${CSS.escape(name)}]`), name);
  /** @type {(element: Element, name: string) => string | null | undefined} */
  const inheritedInV4 = (element, name) =>
    nearest(element, window.htmx?.config.implicitInheritance ? name : `${name}:inherited`);
  /** @type {(element: Element, name: string) => string | null | undefined} */
  const inV4 = (element, name) => own(element, name) ?? inheritedInV4(element, name);
  /** @type {(url: string) => boolean} */
  const isLocal = url => new URL(url, document.baseURI).origin === location.origin;
  /** @type {<K extends keyof HTMLElementTagNameMap>(tag: K, props: Partial<HTMLElementTagNameMap[K]>, ...children: (Node | string)[]) => HTMLElementTagNameMap[K]} */
  const create = (tag, props, ...children) => {
    const element = Object.assign(document.createElement(tag), props);
    element.append(...children);
    return element;
  };

  // Set-up

  const extensionsAttribute = root.hasAttribute('hx-ext') ? 'hx-ext' : settings.extensionsAttribute;
  if (settings.extensions)
    root.setAttribute(extensionsAttribute, [settings.extensions, own(root, 'ext')].filter(Boolean).join());
  if (settings.indicator) {
    const [shown, running] = settings.indicator;
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(
      `.${shown}{opacity:0;visibility:hidden}.${running} .${shown},.${running}.${shown}{opacity:1;visibility:visible;transition:opacity .2s}`,
    );
    document.adoptedStyleSheets.push(sheet);
  }

  document.addEventListener('DOMContentLoaded', () => {
    if (document.querySelectorAll('meta[name=htmx-config]').length > 1)
      console.error('HtmxTagHelpers: htmx reads one config tag only. Move yours into HtmxOptions.Client');
  });

  // Antiforgery

  /** @type {{ token: Promise<string | undefined>, user?: string, until: number } | undefined} */
  let cached;
  const currentToken = async () => {
    const user = document.cookie.match(/htmx-user=\w+/)?.[0];
    if (!settings.tokenUrl) return settings.token;
    // A sign-in expires without notice, so no token is trusted for long.
    if (!cached || cached.user !== user || cached.until < Date.now()) {
      const token = fetch(settings.tokenUrl, { headers: { 'HX-Script': 'true' } })
        .then(response => (response.ok ? response.json() : Promise.reject()))
        .catch(() => (cached = undefined));
      cached = { token, user, until: Date.now() + 300_000 };
    }
    return cached.token;
  };

  /**
   * Takes the page's token out of a request, and gives it back as a fallback.
   * @type {(url: string, method: string, headers: Record<string, string>, fields: FormData) => string | undefined}
   */
  const takeToken = (url, method, headers, fields) => {
    const token = (header && headers[header]) || fields.get(field)?.toString();
    if (header) delete headers[header];
    if (isLocal(url)) headers['HX-Script'] = 'true';
    if (!isLocal(url) || /get|delete/i.test(method)) fields.delete(field);
    return token;
  };

  /** @type {<T>(body: T, token: string | undefined, setHeader: (name: string, value: string) => void) => T | URLSearchParams} */
  const withToken = (body, token, setHeader) => {
    const fields = typeof body === 'string' && !header ? new URLSearchParams(body) : body;
    if (token && header) setHeader(header, token);
    else if (token && (fields instanceof FormData || fields instanceof URLSearchParams)) fields.set(field, token);
    return fields;
  };

  // Toasts and commands

  const toasts = create('div', { className: 'htmx-toasts', popover: 'manual', ariaLive: 'polite' });
  const placeToasts = () => {
    // Outside the body no swap removes them, and outside a modal dialog they could not be reached.
    const parent = [...document.querySelectorAll('dialog:modal')].pop() ?? root;
    if (toasts.parentNode !== parent) parent.append(toasts);
    toasts.togglePopover?.(true);
  };

  /** @type {(text: string, kind: string) => void} */
  const toast = (text, kind) => {
    if (
      !document.dispatchEvent(
        new CustomEvent('htmx-toast', { detail: { text, kind }, cancelable: true, bubbles: true }),
      )
    )
      return;
    const remove = () => item.remove();
    const button = create('button', { type: 'button', ariaLabel: settings.dismiss, onclick: remove }, '×');
    const item = create(
      'div',
      { className: 'htmx-toast', role: kind === 'error' ? 'alert' : 'status', onanimationend: remove },
      create('span', {}, text),
      button,
    );
    item.dataset.kind = kind;
    placeToasts();
    toasts.append(item);
  };

  let leaving = false;
  const showWaitingToasts = () => {
    placeToasts();
    for (const [, name, kind, text] of leaving
      ? []
      : document.cookie.matchAll(/(htmx-toast-\w+)=([a-z]+)%3A([^;]*)/g)) {
      document.cookie = `${name}=;path=/;max-age=0`;
      toast(decodeURIComponent(text), kind);
    }
  };

  /** @type {(commands: string[][]) => void} */
  const run = commands =>
    commands.forEach(([name, argument, kind]) => {
      if (name === 'toast') return toast(argument, kind);
      const element = find(argument);
      if (name === 'focus' && element) element.focus();
      else if (name === 'closeDialog' && element instanceof HTMLDialogElement) element.close();
      else if (name === 'openDialog' && element instanceof HTMLDialogElement) element.showModal();
      else if (name === 'resetForm' && element instanceof HTMLFormElement)
        HTMLFormElement.prototype.reset.call(element);
      else console.error(`HtmxTagHelpers: ${name} found no fitting element for ${argument}`);
      placeToasts();
    });

  // In a task of its own, so that htmx has enabled its elements again.
  on('htmx-commands', detail => setTimeout(run, 0, detail.commands));
  document.addEventListener('close', placeToasts, true);
  addEventListener('pageshow', () => (leaving = false));
  document.addEventListener('DOMContentLoaded', showWaitingToasts);
  const removeBlanks = () => document.querySelectorAll('[data-htmx-blank]').forEach(blank => blank.remove());
  on('htmx:afterSettle', removeBlanks);
  on('htmx:finally:swap', removeBlanks);

  // Confirmation and validation

  /** @type {(question: string, labels: string[]) => Promise<boolean>} */
  const ask = (question, [no, yes]) =>
    new Promise(resolve => {
      const buttons = create(
        'form',
        { method: 'dialog' },
        create('button', {}, no),
        create('button', { value: 'yes' }, yes),
      );
      const dialog = create(
        'dialog',
        { className: 'htmx-confirm', role: 'alertdialog', ariaLabel: question },
        create('p', {}, question),
        buttons,
      );
      dialog.onclose = () => {
        dialog.remove();
        resolve(dialog.returnValue === 'yes');
      };
      root.appendChild(dialog).showModal();
    });

  // aspnet-client-validation does not publish the app's service, and would submit again what htmx has taken over.
  /** @type {ValidationService | undefined} */
  let service;
  document.addEventListener(
    'load',
    () => {
      const methods = window.aspnetValidation?.ValidationService.prototype;
      if (!settings.validate || !methods || methods.adopted) return;
      const { scan, shouldValidate } = methods;
      methods.adopted = true;
      methods.scan = function (element) {
        scan.call((service = this), element);
      };
      methods.shouldValidate = event => !event?.defaultPrevented && shouldValidate(event);
    },
    true,
  );

  /** @type {(element: Element, method: string, event?: Event) => HTMLFormElement | null} */
  const formToValidate = (element, method, event) => {
    const button = /** @type {HTMLButtonElement} */ ((event instanceof SubmitEvent && event.submitter) || element);
    const form =
      element instanceof HTMLFormElement
        ? element
        : button.type === 'submit' && !/get|delete/i.test(method)
          ? button.form
          : null;
    return settings.validate &&
      (service || window.jQuery?.validator?.unobtrusive) &&
      !button.formNoValidate &&
      form?.querySelector('[data-val=true]')
      ? form
      : null;
  };

  // The rules are read anew each time, because the form or its fields may have been swapped in.
  /** @type {(form: HTMLFormElement) => Promise<boolean>} */
  const isValid = async form => {
    service?.scan(form);
    if (service || !window.jQuery) return service?.validateForm(form) ?? true;
    const wrapped = window.jQuery(form);
    wrapped.data('validator')?.destroy();
    window.jQuery.validator?.unobtrusive?.parse(wrapped.removeData('unobtrusiveValidation'));
    return wrapped.valid();
  };

  on('htmx:confirm', async (detail, event) => {
    const question = detail.question ?? detail.ctx?.confirm;
    const labels = question && !(detail.ctx && /^(js|javascript):/.test(question)) && settings.confirm;
    const form = !detail.ctx && formToValidate(detail.elt, detail.verb, detail.triggeringEvent);
    if (event.defaultPrevented || !(labels || form)) return;
    event.preventDefault();
    if ((!form || (await isValid(form))) && (!labels || (await ask(question, labels)))) detail.issueRequest(!!labels);
    else detail.dropRequest?.();
  });

  // Errors

  let showsError = false;
  /** @type {(text: string) => void} */
  const showError = text => {
    const target = find(errorTarget);
    showsError = !!target;
    if (target) target.replaceChildren(create('div', { className: 'htmx-error', role: 'alert' }, text));
    else if (errorTarget) toast(text, 'error');
  };
  const reportNetworkError = () => showError(settings.networkError);

  /** @type {(event?: Event) => void} */
  const noteRequest = event => {
    // A poll is no reason to take away what the user may not have read.
    if (!event?.isTrusted) return;
    if (showsError) find(errorTarget)?.replaceChildren();
    // The user is still here, so a redirect has led to a download or was cancelled.
    showsError = leaving = false;
  };

  /** @type {(element: Element | null, pattern: RegExp) => boolean} */
  const declares = (element, pattern) =>
    !!element &&
    (element.getAttributeNames().some(name => pattern.test(name)) || declares(element.parentElement, pattern));

  /**
   * Notes what a response means for the page, and says where its body goes if that is not where htmx would put it.
   * @type {(element: Element, status: number, read: (name: string) => string | null, text: string, swap: string, isV4: boolean) => Placement | undefined}
   */
  const place = (element, status, read, text, swap, isV4) => {
    if (status < 400) return;
    if (status === 400) cached = undefined;
    if (read('HX-Reswap') === 'none') return {};
    const [first, second, third] = `${status}`;
    const codes = `(${first}(${second}[${third}x]|xx)|xxx|error)`;
    const hasTarget =
      !!read('HX-Retarget') ||
      (isV4
        ? declares(element, RegExp(`hx-status:${codes}:inherited`)) ||
          RegExp(`hx-status:${codes}`).test(element.getAttributeNames().join())
        : declares(element, RegExp(`hx-target-${codes}`)));
    const isOurs = !!read('HX-Error');
    if (status === 422 && !isOurs && !hasTarget && /^text\//.test(read('Content-Type') ?? '')) return {};
    if (hasTarget)
      return { whole: isOurs || status !== 422, swap: isOurs || /^(none|delete)/.test(swap) ? 'innerHTML' : undefined };
    if (!errorTarget) return;
    // A whole document is a proxy's error page, or one that the app did not mean for this place.
    if (find(errorTarget) && text && !/^\s*<(!doctype|html)/i.test(text))
      return ((showsError = true), { target: errorTarget, swap: 'innerHTML', whole: true });
    const message = new DOMParser().parseFromString(text, 'text/html');
    showError(
      (isOurs ? message.querySelector('[role=alert]')?.textContent : message.title) ||
        `${settings.networkError} (${status})`,
    );
    return { swap: 'none' };
  };

  /** @type {(read: (name: string) => string | null) => boolean} */
  const noteLeaving = read => !!(read('HX-Redirect') || read('HX-Refresh')) && (leaving = true);

  // htmx 2

  on('htmx:configRequest', detail => {
    detail.pageToken = takeToken(detail.path, detail.verb, detail.headers, detail.formData);
    noteRequest(detail.triggeringEvent);
  });

  on('htmx:beforeSend', ({ xhr, requestConfig, pathInfo }) => {
    xhr.addEventListener('loadend', () => {
      noteLeaving(name => xhr.getResponseHeader(name));
      showWaitingToasts();
      // Without a swap, htmx 2 fires no late events.
      const late = !requestConfig.outcome?.shouldSwap && xhr.getResponseHeader('HX-Trigger-After-Settle');
      if (late && late[0] === '{') run(JSON.parse(late)['htmx-commands']?.commands ?? []);
    });
    if (/get/i.test(requestConfig.verb) || !isLocal(pathInfo.finalRequestPath)) return;

    // htmx 2 cannot wait for anything here, so the sending itself waits.
    const { send, abort } = xhr;
    xhr.send = async body => {
      let aborted = false;
      xhr.abort = () => ((aborted = true), xhr.dispatchEvent(new ProgressEvent('abort')));
      const token = (await currentToken()) ?? requestConfig.pageToken;
      xhr.abort = abort;
      if (!aborted)
        send.call(
          xhr,
          withToken(body, token, (name, value) => xhr.setRequestHeader(name, value)),
        );
    };
  });

  on('htmx:beforeSwap', detail => {
    const { xhr, requestConfig } = detail;
    if (!requestConfig) return;
    const { elt } = requestConfig;
    const swap = nearest(elt, 'swap') ?? '';
    if (swap.startsWith('morph') && !('Idiomorph' in window))
      console.error('HtmxTagHelpers: morphing needs HtmxExtension.Morph in HtmxOptions.Extensions');
    requestConfig.outcome = detail;

    const placement = place(elt, xhr.status, name => xhr.getResponseHeader(name), detail.serverResponse, swap, false);
    if (placement) {
      detail.shouldSwap = true;
      detail.isError &&= xhr.status !== 422;
      detail.target = find(placement.target) ?? detail.target;
      detail.swapOverride ??= placement.swap;
      if (placement.whole) detail.selectOverride = 'unset';
    }

    const hasOwnPlace =
      placement?.swap || placement?.whole || nearest(elt, 'target') || xhr.getResponseHeader('HX-Retarget');
    if (detail.boosted && !hasOwnPlace && find(settings.boostTarget ?? 'body')) {
      detail.target = find(settings.boostTarget) ?? detail.target;
      if (!swap) detail.swapOverride ??= settings.boostSwap;
      if (!nearest(elt, 'select')) detail.selectOverride ??= settings.boostSelect;
    }
  });

  // A page in sessionStorage needs no token, because each request gets a current one.
  on('htmx:historyItemCreated', ({ item }) => {
    if (settings.tokenUrl)
      item.content = item.content.replace(RegExp(`(&quot;${header}&quot;:&quot;)[\\w-]+`, 'g'), '$1');
  });

  // An hx-on attribute has no upper case. htmx repeats its own events in kebab-case; this repeats the app's.
  /** @type {(event: Event) => unknown} */
  const repeatInKebabCase = event => {
    const { detail, type, currentTarget } = /** @type {CustomEvent} */ (event);
    return (
      detail?.elt ||
      currentTarget?.dispatchEvent(
        new CustomEvent(type.replace(/([a-z0-9])([A-Z])/g, '$1-$2').toLowerCase(), { detail }),
      )
    );
  };
  on('htmx:load', () =>
    document.querySelectorAll('[data-htmx-events]').forEach(element =>
      element
        .getAttribute('data-htmx-events')
        ?.split(' ')
        .forEach(name => element.addEventListener(name, repeatInKebabCase)),
    ),
  );

  on('htmx:sendError', reportNetworkError);
  on('htmx:timeout', reportNetworkError);

  // htmx 4

  /**
   * An element's own attribute hides the inherited one, even when it holds nothing but what we put there.
   * @type {(element: Element, name: string, ...ourKeys: (string | undefined)[]) => [string, string][]}
   */
  const hiddenByUs = (element, name, ...ourKeys) => {
    const inherited = element.parentElement && inheritedInV4(element.parentElement, name);
    const onlyKey = own(element, name)?.match(/^{"([^"]+)":"[^"]*"}$/)?.[1];
    return onlyKey && ourKeys.includes(onlyKey) && inherited?.[0] === '{' ? Object.entries(JSON.parse(inherited)) : [];
  };

  /** @type {WeakSet<Element>} */
  const stopped = new WeakSet();

  on('htmx:config:request', ({ ctx }, event) => {
    const { sourceElement: element, sourceEvent, request } = ctx;
    const { headers, method, body } = request;
    if (sourceEvent.type === 'every' && stopped.has(element)) return event.preventDefault();
    noteRequest(sourceEvent);

    for (const [name, value] of hiddenByUs(element, 'headers', header, 'HX-Fragment')) headers[name] ??= value;
    for (const [name, value] of hiddenByUs(element, 'vals', field)) body.set(name, value);
    for (const [name, value] of Object.entries(ctx.vals ?? {})) {
      if (value?.repeated) body.delete(name);
      value?.repeated?.forEach(item => body.append(name, item));
    }
    const pageToken = takeToken(request.action, method, headers, /** @type {FormData} */ (body));
    const name = element.getAttribute('name');
    if (name && headers['HX-Source']) headers['HX-Trigger-Name'] = encodeURI(name);

    const [, except, names] = inV4(element, 'filter-params')?.match(/^(not )?(.*)/) ?? [];
    for (const key of names && names !== '*' ? [...body.keys()] : [])
      if (names.split(',').includes(key) === !!except) body.delete(key);

    if (
      headers['HX-Boosted'] &&
      ctx.target === document.body &&
      !inV4(element, 'target') &&
      find(settings.boostTarget ?? 'body')
    ) {
      ctx.target = find(settings.boostTarget) ?? ctx.target;
      ctx.select ??= settings.boostSelect;
      if (!inV4(element, 'swap')) ctx.swap = settings.boostSwap ?? ctx.swap;
    }

    const form = formToValidate(element, method, sourceEvent);
    const send = ctx.fetch ?? fetch;
    ctx.fetch = async (url, init) => {
      if (form && !(await isValid(form))) throw new DOMException('The form is invalid', 'AbortError');
      if (init.method !== 'GET' && isLocal(url))
        withToken(init.body, (await currentToken()) ?? pageToken, (key, value) => (init.headers[key] = value));
      return send(url, init);
    };
  });

  on('htmx:after:request', ({ ctx }) => {
    const { status, headers } = ctx.response ?? {};
    if (!status || !headers) return;
    if (noteLeaving(name => headers.get(name))) return;
    if (status === 286) stopped.add(ctx.sourceElement);
    const placement = place(ctx.sourceElement, status, name => headers.get(name), ctx.text, ctx.swap, true);
    ctx.target = find(placement?.target) ?? ctx.target;
    ctx.swap = placement?.swap ?? ctx.swap;
    if (placement?.whole) ctx.select = undefined;
  });

  on('htmx:before:swap', ({ ctx, tasks }) =>
    tasks.forEach(task => {
      // As in htmx 2, the response's own target wins over hx-status, and a missing target is reported.
      if (task.type === 'main' && ctx.hx?.retarget) task.target = window.htmx?.find(ctx.sourceElement, ctx.hx.retarget);
      if (task.type === 'partial' && !task.target) console.error('HtmxTagHelpers: an update found no target');
    }),
  );

  // Events would fire on the document, where from:body misses them.
  on(
    'htmx:finally:swap',
    ({ ctx }) => (ctx.sourceElement = ctx.sourceElement?.isConnected ? ctx.sourceElement : document.body),
  );
  on('htmx:finally:request', showWaitingToasts);
  on('htmx:error', ({ ctx }) => ctx && !ctx.response && reportNetworkError());
})();
