// Runs before the app and outlives it: says why the app cannot start or has stopped, and installs
// the offline copy. It is written in ES5, so that the oldest browser can run it too.
(function () {
  /** @type {(text: string, canReload: boolean) => void} */
  var say = function (text, canReload) {
    var message = document.getElementById("loading") || document.createElement("div");
    message.id = "loading";
    message.className = "message";
    message.setAttribute("role", "alert");
    message.textContent = text + " ";
    if (canReload) {
      var button = message.appendChild(document.createElement("button"));
      button.textContent = "Reload";
      button.onclick = function () {
        location.reload();
      };
    }
    // An open dialog would cover the message.
    var dialog = document.querySelector("dialog");
    if (dialog) dialog.close();
    document.body.insertBefore(message, document.body.firstChild);
  };

  var hasFeatures = window.WebAssembly && window.HTMLDialogElement && window.ResizeObserver && window.BigInt64Array;
  if (!hasFeatures || !CSS.supports("aspect-ratio", "1")) {
    say(
      "This browser is too old for Number tricks. It needs Safari 15.4, Firefox 98, Chrome 88 or later, with WebAssembly on.",
      false
    );
    return;
  }

  /** @type {(error: unknown) => void} */
  var failed = function (error) {
    if (!document.getElementById("app")) {
      say(
        "Number tricks could not load. Check the connection. From a disk or in a sandboxed frame, use number-tricks.html.",
        true
      );
    } else if (error instanceof WebAssembly.RuntimeError) {
      say("Sorry, Number tricks has stopped. Your trick is safe in the address, and comes back when you reload.", true);
    }
  };
  addEventListener(
    "error",
    function (event) {
      if (!(event.target instanceof HTMLLinkElement)) failed(event.error);
    },
    true
  );
  addEventListener("unhandledrejection", function (event) {
    failed(event.reason);
  });

  // Only the hosted build has a manifest. An embed installs nothing in its reader's browser.
  addEventListener("TrunkApplicationStarted", function () {
    if (window === window.top && document.querySelector("link[rel=manifest]") && navigator.serviceWorker) {
      navigator.serviceWorker.register("service-worker.js").catch(function () {});
    }
  });
})();
