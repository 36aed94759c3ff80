/** The Chromium that scripts/with-tools.sh found, kept off the network. */
export const launchOptions = {
  executablePath: process.env.CHROMIUM,
  args: ["--disable-background-networking", "--disable-component-update", "--disable-quic"],
};

/** For the tests, whose pages then share their compiled wasm: see tests/browser/warm.js. */
export const testLaunchOptions = { ...launchOptions, args: [...launchOptions.args, "--process-per-site"] };
