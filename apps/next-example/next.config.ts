import withIconlayer from "@iconlayer/compiler/next";
import type { NextConfig } from "next";

const config: NextConfig = {
  // The `typecheck` task covers this, and would otherwise be repeated by every build.
  typescript: { ignoreBuildErrors: true },
  // Or `next dev` writes an AGENTS.md into the repository.
  agentRules: false,
  experimental: { agentUpgrade: false },
};

// The tests draw weights that the app does not.
export default withIconlayer(config, { exclude: ["/test"] });
