import type { NextConfig } from "next";

const config: NextConfig = {
  // The `typecheck` task covers this, and would otherwise be repeated by every build.
  typescript: { ignoreBuildErrors: true },
};

export default config;
