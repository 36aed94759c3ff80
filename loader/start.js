// Runs before the app and outlives it: chooses the language, shows the first words, and says why the
// app cannot start or has stopped. It is written in ES5, so that the oldest browser can run it too.
/* global WORDS */
import LINK_KEYS from "./link-keys.txt";
import { playWelcome } from "./welcome.js";

(function () {
  /** @typedef {{ code: string, direction: string, url?: string }} Language */

  /** How long a download may stand still before the page says so. */
  var PATIENCE_MS = 10000;

  var root = document.documentElement;
  /** @type {(id: string) => HTMLElement} */
  var byId = function (id) {
    return /** @type {HTMLElement} */ (document.getElementById(id));
  };

  /** @type {Language[]} */
  var languages = JSON.parse(byId("languages").textContent || "");

  /** @type {(key: string) => string} */
  function word(key) {
    return (WORDS[root.lang] || {})[key] || WORDS.en[key];
  }

  /** As in the app, a link's keys follow `#`, or else `?`. */
  var keys = /=/.test(location.hash) ? location.hash : location.search;

  /** The code that a key has in the link, without what a chat may stick to it. The last one counts. @type {(key: string) => string} */
  function linked(key) {
    var found = new RegExp("^(?:.*&(?:amp;)*|[#?])" + key + "=([^&]*)").exec(keys);
    try {
      return found
        ? decodeURIComponent(found[1])
            .trim()
            .split(/[^A-Za-z0-9-]/)[0]
        : "";
    } catch (_) {
      return "";
    }
  }

  /** @returns {{ lang?: unknown, welcomed?: unknown }} */
  function preferences() {
    try {
      return JSON.parse(localStorage.getItem("number-tricks-preferences") || "{}") || {};
    } catch (_) {
      return {};
    }
  }

  /** The codes that would suit a tag such as "pt-BR", best first. @type {(tag: unknown) => string[]} */
  function codesFor(tag) {
    var whole = String(tag).toLowerCase();
    var primary = whole.split("-")[0];
    return [whole, primary === "no" || primary === "nn" ? "nb" : primary];
  }

  /** @returns {Language} */
  function chooseLanguage() {
    /** @type {unknown[]} */
    var wishes = [linked("lang")];
    var isEmbed = linked("embed") === "1" || linked("figure");
    if (!isEmbed) wishes = wishes.concat(preferences().lang, navigator.languages || navigator.language);
    var codes = languages.map(function (language) {
      return language.code.toLowerCase();
    });
    var suitable = /** @type {string[]} */ ([]).concat.apply([], wishes.map(codesFor)).filter(function (code) {
      return codes.indexOf(code) >= 0;
    });
    return languages[suitable.length ? codes.indexOf(suitable[0]) : 0];
  }

  /** Starts the download that the app will ask for. @type {(url: string) => void} */
  function preload(url) {
    var link = document.createElement("link");
    link.rel = "preload";
    link.setAttribute("as", "fetch");
    link.crossOrigin = "anonymous";
    link.href = url;
    document.head.appendChild(link);
  }

  /** Starts the wasm's download without waiting for the app's script, which takes it over and handles any failure. */
  function beginWasm() {
    var element = /** @type {WasmElement | null} */ (byId("start-wasm"));
    if (!element || !element.dataset.url) return;
    element.begun = fetch(element.dataset.url);
    element.begun.catch(function () {});
  }

  /** @type {(code: string) => void} */
  function speak(code) {
    var language = languages.filter(function (language) {
      return language.code === code;
    })[0];
    root.lang = code;
    root.dir = language.direction;
    document.title = word("start-title");
    byId("loading-words").textContent = word("start-loading");
  }

  function isWelcome() {
    var ourKey = new RegExp("[?&;](" + LINK_KEYS.trim().split(/\s+/).join("|") + ")=");
    var hasLink = location.hash.length > 1 || ourKey.test(keys);
    return !hasLink && preferences().welcomed !== true;
  }

  /** @type {(parent: HTMLElement, tag: string, key: string) => HTMLElement} */
  function append(parent, tag, key) {
    var element = parent.appendChild(document.createElement(tag));
    element.textContent = word(key);
    return element;
  }

  function reload() {
    location.reload();
  }

  /** Shows how much of the app has arrived, and offers a way out while nothing more does. */
  function followProgress() {
    var bar = /** @type {HTMLProgressElement} */ (byId("loading-bar"));
    var stalled = document.createElement("div");
    stalled.id = "stalled";
    stalled.setAttribute("role", "alert");
    append(stalled, "p", "start-stalled");
    append(stalled, "button", "start-reload").onclick = reload;
    function warn() {
      if (bar.isConnected) byId("loading").appendChild(stalled);
    }
    var timer = setTimeout(warn, PATIENCE_MS);
    addEventListener("number-tricks:progress", function (event) {
      bar.value = /** @type {CustomEvent<number>} */ (event).detail;
      stalled.remove();
      clearTimeout(timer);
      if (bar.value < 1) timer = setTimeout(warn, PATIENCE_MS);
    });
  }

  /** Shows the message `start-<cause>`, with the ways out that may help. @type {(cause: string) => void} */
  function fail(cause) {
    var message = document.createElement("div");
    message.id = "loading";
    message.setAttribute("role", "alert");
    append(message, "p", "start-" + cause);
    if (cause !== "too-old" && cause !== "no-origin") {
      append(message, "button", "start-reload").onclick = reload;
    }
    if (cause === "refused" || cause === "replaced" || cause === "no-origin") {
      append(message, "a", "start-one-file").setAttribute(
        "href",
        "number-tricks.html" + location.search + location.hash,
      );
    }
    // An open dialog would cover the message.
    Array.prototype.forEach.call(document.querySelectorAll("dialog[open]"), function (dialog) {
      dialog.close();
    });
    if (byId("loading")) document.body.removeChild(byId("loading"));
    document.body.insertBefore(message, document.body.firstChild);
    root.setAttribute("data-start", "failed");
    root.setAttribute("data-cause", cause);
  }

  /** Uses a new URL, since the old response is cached. @type {(old: HTMLScriptElement) => void} */
  function loadAgain(old) {
    var script = document.createElement("script");
    script.type = "module";
    script.id = old.id;
    script.dataset.worker = old.dataset.worker || "";
    script.src = old.src + "?again=" + Date.now();
    old.replaceWith(script);
  }

  /**
   * Says why the app's script did not run. Asking past the browser's cache mends a block page that lay there,
   * so a script that then looks right gets a second try, after which the cause is `otherwise`.
   * @type {(script: HTMLScriptElement, otherwise: string) => void}
   */
  function examineScript(script, otherwise) {
    if (window.origin === "null" || location.protocol === "file:") return fail("no-origin");
    fetch(script.src, { cache: "reload" }).then(
      function (response) {
        if (response.status === 429 || response.status >= 500) fail("connection");
        else if (!response.ok) fail("refused");
        else if (/html/.test(response.headers.get("Content-Type") || "")) fail("replaced");
        else if (/\?again=/.test(script.src)) fail(otherwise);
        else loadAgain(script);
      },
      function () {
        fail("connection");
      },
    );
  }

  /** Other errors may come from a script that the host has added, and do not stop the app. @type {(error: unknown) => void} */
  function noticeTrap(error) {
    if (error instanceof WebAssembly.RuntimeError) fail("stopped");
  }

  var language = chooseLanguage();
  speak(language.code);
  byId("loading").removeChild(byId("not-started"));
  byId("loading-line").hidden = false;
  root.setAttribute("data-start", "loading");

  var hasFeatures = window.HTMLDialogElement && window.ResizeObserver && window.BigInt64Array;
  if (!hasFeatures || !CSS.supports("aspect-ratio", "1")) return fail("too-old");
  if (!window.WebAssembly) return fail("no-wasm");
  if (isWelcome()) playWelcome(speak);
  else beginWasm();
  if (language.url && !/^data:/.test(language.url)) preload(language.url);
  // The one file is its own download, of which the browser shows the progress.
  if (document.currentScript && document.currentScript.id === "start-words") followProgress();

  addEventListener("number-tricks:failed", function (event) {
    fail(/** @type {CustomEvent<string>} */ (event).detail);
  });
  addEventListener("unhandledrejection", function (event) {
    noticeTrap(event.reason);
  });
  addEventListener(
    "error",
    function (event) {
      var script = /** @type {HTMLScriptElement | null} */ (byId("start-app"));
      var isUnreadable = script && script.src && event.filename === script.src && event.error instanceof SyntaxError;
      if (script && event.target === script) examineScript(script, "connection");
      else if (script && isUnreadable) examineScript(script, "replaced");
      else noticeTrap(event.error);
    },
    true,
  );
})();
