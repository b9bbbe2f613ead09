// Switches htmx 2's extensions on for the whole page.
(() => {
  const settings = JSON.parse(document.currentScript?.dataset.settings ?? '{}');
  if (settings.extensions) document.documentElement.setAttribute(settings.extensionsAttribute, settings.extensions);
})();
