/* global TomSelect, flatpickr */
// One widget is started at once, one when the page has loaded, and one by its custom element.
new TomSelect('#kind');
addEventListener('DOMContentLoaded', () => flatpickr('#day'));
customElements.define(
  'part-picker',
  class extends HTMLElement {
    connectedCallback() {
      this.picker = new TomSelect(this.querySelector('select'));
    }

    disconnectedCallback() {
      this.picker.destroy();
    }
  },
);
