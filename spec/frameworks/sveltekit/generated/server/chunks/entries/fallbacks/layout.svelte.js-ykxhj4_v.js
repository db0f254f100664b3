function Layout($$renderer, $$props) {
  let { children } = $$props;
  children($$renderer);
  $$renderer.push(`<!---->`);
}

export { Layout as default };
//# sourceMappingURL=layout.svelte.js-ykxhj4_v.js.map
