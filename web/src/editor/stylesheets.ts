import { StyleModule } from "style-mod";

/**
 * CodeMirror writes its styles to a style element, which the content security policy forbids.
 * For a shadow root it uses a constructed style sheet instead, so it is handed a stand-in for one.
 */
export function useConstructedStyleSheets(): void {
  const root = {
    ownerDocument: document,
    get adoptedStyleSheets() {
      return document.adoptedStyleSheets;
    },
    set adoptedStyleSheets(sheets) {
      document.adoptedStyleSheets = sheets;
    },
  };
  const { mount } = StyleModule;
  StyleModule.mount = (_, modules) => mount(root as unknown as ShadowRoot, modules);
}
