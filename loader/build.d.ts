// What scripts/pack.mjs gives the scripts of this folder.

/** The messages of each start.ftl, by language. */
declare const WORDS: Record<string, Record<string, string>>;

/** The markup of the welcome's first scenes, by language. A quick build has none. */
declare const WELCOME: Record<string, string[]>;

declare const RELEASE: {
  version: string;
  /** The digest of each file that the app needs. */
  files: Record<string, string>;
  /** Those of them that the page names. */
  named: string[];
  /** Those that hold a language's words, by its code. */
  words: Record<string, string>;
  /** Files that the app can do without. */
  extras: string[];
};

/** The bundler reads a text file as a string. */
declare module "*.txt" {
  const text: string;
  export default text;
}

/** wasm-bindgen's module. */
declare module "bindings" {
  export default function init(options: { module_or_path: WebAssembly.Module }): Promise<unknown>;
}

/** The element that holds the wasm, or names its file. start.js may have begun the download. */
type WasmElement = HTMLElement & { begun?: Promise<Response> };
