// Plays the first scenes of the welcome until the app arrives, and then hands over. The build
// records them from the app itself: see scripts/pack/welcome.mjs.
/* global WELCOME */

/** The session storage key for the count of presses. The app uses the same one. */
var PLACE = "number-tricks-welcome";
/** As in the app, the second half of a double tap presses nothing. */
var DOUBLE_TAP_MS = 350;

var root = document.documentElement;

/** @type {(parent: ParentNode, selector: string) => HTMLElement[]} */
function all(parent, selector) {
  return Array.from(parent.querySelectorAll(selector));
}

/** @type {(welcome: ParentNode) => HTMLElement[]} */
function controls(welcome) {
  return all(welcome, "button, select");
}

/** @type {(welcome: ParentNode) => HTMLSelectElement} */
function menu(welcome) {
  return /** @type {HTMLSelectElement} */ (welcome.querySelector("select"));
}

/** @type {(at: number) => HTMLElement} */
function scene(at) {
  var holder = document.createElement("div");
  holder.innerHTML = WELCOME[root.lang][at];
  all(holder, "[data-style]").forEach(function (element) {
    element.style.cssText = element.dataset.style || "";
  });
  menu(holder).value = root.lang;
  return /** @type {HTMLElement} */ (holder.firstElementChild);
}

function storedPlace() {
  try {
    return Number(sessionStorage.getItem(PLACE)) || 0;
  } catch (_) {
    return 0;
  }
}

/** Returns whether the write succeeded. @type {(at: number) => boolean} */
function storePlace(at) {
  try {
    sessionStorage.setItem(PLACE, String(at));
    return true;
  } catch (_) {
    return false;
  }
}

/**
 * Shows the scene at which the app will start, if that was recorded.
 * @type {(speak: (code: string) => void) => void}
 */
export function playWelcome(speak) {
  var at = storedPlace();
  var scenes = WELCOME[root.lang] || [];
  if (!scenes[at]) return;
  var stage = document.body.insertBefore(document.createElement("div"), document.body.firstChild);
  stage.id = "recording";
  /** Input to replay when the app starts: steps that could not be stored, a language, and a press only it handles. */
  var owed = { steps: 0, language: "", control: -1 };

  var lastTap = -Infinity;

  function focused() {
    return controls(stage).indexOf(/** @type {HTMLElement} */ (document.activeElement));
  }

  function draw() {
    stage.replaceChildren(scene(at));
    owed.control = -1;
    root.dataset.start = "welcome";
  }

  /** @type {(to: number) => void} */
  function go(to) {
    at = to;
    if (!storePlace(at)) owed.steps = at;
    draw();
    // Nothing else tells a screen reader of the new scene.
    var heading = all(stage, "h2")[0];
    var next = all(stage, ".next")[0];
    heading.id = "recorded-heading";
    next.setAttribute("aria-describedby", heading.id);
    next.focus({ preventScroll: true });
  }

  /** @type {(button: HTMLElement) => void} */
  function press(button) {
    if (button.matches(".back")) return at > 0 ? go(at - 1) : undefined;
    if (button.matches(".next") && scenes[at + 1]) return go(at + 1);
    owed.control = controls(stage).indexOf(button);
    root.dataset.start = "waiting";
  }

  /** @type {(event: KeyboardEvent) => void} */
  function onKey(event) {
    var button = event.key === "PageDown" ? ".next" : event.key === "PageUp" && ".back";
    if (!button) return;
    event.preventDefault();
    if (!event.repeat) press(all(stage, button)[0]);
  }

  /** All of this happens before the next paint. @type {(welcome?: Element) => void} */
  function handOver(welcome) {
    var focus = focused();
    stage.remove();
    removeEventListener("keydown", onKey);
    // A link may have come into the address meanwhile.
    if (!welcome) return;
    if (owed.language)
      Object.assign(menu(welcome), { value: owed.language }).dispatchEvent(new Event("change", { bubbles: true }));
    for (var step = 0; step < owed.steps; step++) all(welcome, ".next")[0].click();
    // The reader has already seen this scene, so its entry animations are cancelled.
    welcome.getAnimations({ subtree: true }).forEach(function (animation) {
      animation.cancel();
    });
    requestAnimationFrame(function () {
      if (focus >= 0) controls(welcome)[focus].focus({ preventScroll: true });
      if (owed.control >= 0) controls(welcome)[owed.control].click();
    });
  }

  stage.addEventListener("click", function (event) {
    var button = /** @type {Element} */ (event.target).closest("button");
    // `detail` is 0 for a click made with the keyboard.
    var isTap = event.detail > 0;
    if (!button || (isTap && event.timeStamp - lastTap < DOUBLE_TAP_MS)) return;
    if (isTap) lastTap = event.timeStamp;
    press(button);
  });
  stage.addEventListener("change", function () {
    owed.language = menu(stage).value;
    speak(owed.language);
    draw();
    menu(stage).focus();
  });
  addEventListener("keydown", onKey);
  new MutationObserver(function (_, observer) {
    if (!document.getElementById("app")) return;
    observer.disconnect();
    handOver(all(document, "body > .welcome")[0]);
  }).observe(document.body, { childList: true });
  draw();
}
