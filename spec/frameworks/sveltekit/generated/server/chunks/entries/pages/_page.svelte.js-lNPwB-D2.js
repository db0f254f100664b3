import { e as escape_html } from '../../chunks/escaping.js-bs4jcL95.js';

function _page($$renderer, $$props) {
  $$renderer.component(($$renderer2) => {
    const { data } = $$props;
    $$renderer2.push(`<p>${escape_html(JSON.stringify(data.values))}</p>`);
  });
}

export { _page as default };
//# sourceMappingURL=_page.svelte.js-lNPwB-D2.js.map
