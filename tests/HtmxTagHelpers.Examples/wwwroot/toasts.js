/* global showMyToast */
document.addEventListener('htmx-toast', event => {
  event.preventDefault();
  showMyToast(event.detail.text, event.detail.kind); // info, success, warning or error
});
