# What is shown before the app has arrived, or when it cannot run. The build copies these into the
# page as they stand, so each is one plain line, with no placeable.

# The language's name in itself, and ltr or rtl.
language-name = English
language-direction = ltr

start-title = Number tricks
start-loading = Loading Number tricks…

## Why the app cannot start. Leave file names and the words of a policy as they are.

start-no-javascript = Number tricks needs JavaScript, which is switched off.
start-no-script = Number tricks cannot start: its script is blocked or missing. A Content-Security-Policy must allow default-src 'self' and script-src 'self' 'wasm-unsafe-eval'.
start-no-slash = If the address does not end in a slash (/), add one.
start-too-old = This browser is too old for Number tricks. It needs Safari 15.4, Firefox 98, Chrome 88 or later, with WebAssembly on.
start-no-wasm = Number tricks needs WebAssembly, which is switched off. On an iPhone, iPad or Mac, Lockdown Mode does that. To allow this site in Safari, open the page menu in the address bar, choose Website Settings, and switch Lockdown Mode off.
start-connection = Number tricks did not arrive. Check the connection, and try again in a moment.
start-stalled = Nothing has arrived for a while. Check the connection, and wait or reload.
start-replaced = Something else arrived in place of Number tricks. A web filter may be blocking it, or a file on this site is damaged.
start-refused = This site will not send one of the files of Number tricks. The file is missing, or the site refuses its type.
start-policy = This site's Content-Security-Policy blocks Number tricks. It must allow default-src 'self' and script-src 'self' 'wasm-unsafe-eval'.
start-no-origin = From a disk or in a sandboxed frame, Number tricks only works as the one file number-tricks.html.
start-stopped = Sorry, Number tricks has stopped. Your trick is safe in the address, and comes back when you reload.

## Buttons under those messages.

start-reload = Reload
start-one-file = Open the one-file version
