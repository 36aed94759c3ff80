/** The Chromium that scripts/with-tools.sh found, kept off the network. */
export const launchOptions = {
  executablePath: process.env.CHROMIUM,
  args: ["--disable-background-networking", "--disable-component-update", "--disable-quic"],
};
