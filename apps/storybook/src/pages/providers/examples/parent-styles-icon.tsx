import type { ReactNode } from "react";
import { Icon, IconProvider } from "../../../kit/icons";

function Button({ primary, children }: { primary?: boolean; children: ReactNode }) {
  return (
    <button className={primary ? "button primary" : "button"}>
      <IconProvider size="sm" variant={primary ? "emphasis" : undefined}>
        {children}
      </IconProvider>
    </button>
  );
}

export default function Actions() {
  return (
    <div className="row centered">
      <Button>
        <Icon name="add" /> Add a guest
      </Button>
      <Button primary>
        <Icon name="add" /> Create event
      </Button>
    </div>
  );
}
