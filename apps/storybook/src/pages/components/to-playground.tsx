import type { Parameters } from "@storybook/react-vite";
import type { ReactElement } from "react";
import { toolbarOf, type Toolbar } from "../../kit/library";
import { showCode } from "../../kit/show-code";
import { IconPreview, printPreview, type Scene } from "./icon-preview";
import { PreviewGuard } from "./preview-guard";

interface Playground<Args> {
  render(args: Args, context: { globals: Record<string, unknown> }): ReactElement;
  parameters: Parameters;
}

/** A story whose picture and code both come from one scene, in the toolbar's direction. */
export function toPlayground<Args>(sceneOf: (args: Args) => Scene): Playground<Args> {
  function directed(args: Args, { direction }: Toolbar): Scene {
    const { provider, icons } = sceneOf(args);
    const dir = provider.dir ?? (direction === "rtl" ? direction : undefined);
    return { icons, provider: { ...provider, dir } };
  }
  return {
    render: (args, { globals }) => {
      const toolbar = toolbarOf(globals);
      return (
        <PreviewGuard>
          <IconPreview scene={directed(args, toolbar)} library={toolbar.library} />
        </PreviewGuard>
      );
    },
    parameters: showCode<Args>((toolbar, args) =>
      printPreview(directed(args, toolbar), toolbar.library),
    ),
  };
}
